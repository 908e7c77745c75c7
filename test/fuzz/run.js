// Usage: npm run fuzz -- [--minutes N | --rounds N] [--seed N] [--only PATTERN] [--slow | --recipes]
import {parseArgs} from 'node:util'
import {checks} from './check.js'
import {documentFor} from './documents.js'
import {optionsOf} from './generate.js'
import {passedOver} from './passed-over.js'

const {values} = parseArgs({
  options: {
    minutes: {type: 'string'},
    rounds: {type: 'string'},
    seed: {type: 'string'},
    slow: {type: 'boolean'},
    recipes: {type: 'boolean'},
    only: {type: 'string', default: ''}
  }
})
const firstSeed = Number(values.seed ?? Date.now() % 1e9)
const rounds = Number(values.rounds ?? Number.POSITIVE_INFINITY)
const minutes = Number(values.minutes ?? (values.rounds ? 60 : 1))
const deadline = Date.now() + minutes * 60_000

if (values.slow) {
  const {searchSlow} = await import('./slow.js')
  process.exit(Math.min(await searchSlow(firstSeed, deadline, new RegExp(values.only)), 1))
}

if (values.recipes) {
  const {searchRecipes} = await import('./recipes.js')
  process.exit(Math.min(await searchRecipes(firstSeed, minutes), 1))
}

const found = new Set()
const chosen = Object.entries(checks).filter(([name]) => new RegExp(values.only).test(name))
const counts = Object.fromEntries(chosen.map(([name]) => [name, {judged: 0, 'passed over': 0}]))
let round = 0

for (; round < rounds && Date.now() < deadline && found.size < 25; round++) {
  const seed = firstSeed + round
  const options = optionsOf(seed)

  for (const [name, check] of chosen) {
    const source = documentFor(name, seed)
    const failure = (text) => attempt(() => check(text, options)).error
    const {result, error} = attempt(() => check(source, options))

    counts[name][result === passedOver ? 'passed over' : 'judged']++
    if (!error) continue

    const small = shrink(source, failure)
    if (found.has(small)) continue
    found.add(small)
    console.log(`\n${name}, seed ${seed}, ${JSON.stringify(options)}: ${JSON.stringify(small)}`)
    console.log(failure(small).message)
  }
}

console.table(counts)
console.log(`${round} documents from seed ${firstSeed}, ${found.size} failures`)
process.exitCode = found.size > 0 ? 1 : 0

function attempt(action) {
  try {
    return {result: action()}
  } catch (error) {
    return {error}
  }
}

/** Cut ever smaller stretches out of a text for as long as it still fails. */
function shrink(source, fails, until = Date.now() + 30_000) {
  let text = source

  for (let size = 64; size >= 1; size >>= 1) {
    for (let at = 0; at < text.length && Date.now() < until; ) {
      const shorter = text.slice(0, at) + text.slice(at + size)
      if (fails(shorter)) text = shorter
      else at += Math.ceil(size / 2)
    }
  }

  return text.length < source.length ? shrink(text, fails, until) : text
}
