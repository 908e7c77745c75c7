// Searches for inputs whose cost grows faster than their size: a right or mistyped construct, with a
// short unit repeated at a random place in it.
import {runInThisContext} from 'node:vm'
import {mistakes, slipsInOtherScripts, typos} from '../examples/mistakes.js'
import {cases} from '../support/cases.js'
import {everyConstruct, everyReadyTag} from '../support/constructs.js'
import {entryPoints} from './entry-points.js'
import {createRandom, noise} from './generate.js'
import {withTypo} from './typos.js'

const constructs = [
  ...`${everyConstruct}\n${everyReadyTag}`.split('\n\n'),
  ...[...mistakes, ...typos, ...slipsInOtherScripts].map(([source]) => source),
  ...['a[^b]\n\n[^b]: c', 'www.a.example/b a@b.example', '| a | b |\n| - | - |\n| (kbd: c) | d |'],
  ...['{% a b %} *c* {% enda %}', '{{ a }} $b$ {: .c } [[d]]', '---\nlang: fr\n---\n# a {#b}'],
  ...['(video: a.mp4 loop captions: a.en.vtt, b.vtt fallback: c.webm poster: d.png)'],
  ...['(link: /a text: b rel: nofollow class: c)', '(image: {a} alt: {b} width: 1)'],
  ...['(box: title: a tone: info\nb\n)', '(own: title: a\n  b\n)\n)', '? a\n? b :\n  c\n? : d']
]

/** Gives a function from a size in characters to a text of about that size. */
export function shapeFor(seed) {
  const random = createRandom(seed)
  const below = (limit) => Math.floor(random() * limit)
  const pick = (list) => list[below(list.length)]
  const construct = pick([
    () => pick(cases).input,
    () => withTypo(random).wrong,
    () => pick(constructs),
    () => pick(constructs)
  ])()
  const at = below(construct.length + 1)
  const near = () => construct.slice(Math.max(at - 1 - below(12), 0), at)
  const piece = () => pick([near, near, () => pick(noise), () => pick([...' \n\t\\a.,/-'])])()
  const unit =
    (random() < 0.08 ? `${construct}${pick(' \n')}` : piece() + (random() < 0.4 ? piece() : '')) ||
    ' '
  // Most patterns are slow only where they fail in the end.
  const rest = pick(['', '', '!', ' b', '\n']) + construct.slice(at)
  const make = (size) =>
    (construct.slice(0, at) + unit.repeat(size / unit.length) + rest).toWellFormed()

  return Object.assign(make, {parts: [construct.slice(0, at), unit, rest]})
}

const timeLimit = 10_000

/** The CPU time of a run in milliseconds. A refusal, as of broken MDX, is a result too. */
async function timeOf(run, source) {
  const before = process.cpuUsage()

  try {
    // Only a script's time limit can stop a regular expression.
    globalThis.kakuWork = () => run(source)
    await runInThisContext('kakuWork()', {timeout: timeLimit})
  } catch {
    // A run that is stopped has used its time all the same.
  }

  const {user, system} = process.cpuUsage(before)
  return (user + system) / 1000
}

async function bestOf(rounds, run, source) {
  let best = await timeOf(run, source)
  for (let round = 1; round < rounds && best < 1500; round++)
    best = Math.min(best, await timeOf(run, source))
  return best
}

/** The times at two sizes, if ten times the size costs over 25 times the time, and the host alone is not as slow. */
export async function slownessOf(name, make) {
  const {run, host} = entryPoints[name]
  const [first, second] = [await timeOf(run, make(1200)), await timeOf(run, make(12_000))]
  if (second < 3 || (second < first * 13 && second < 300)) return undefined

  // Most shapes that get here are as slow in the host.
  if ((await timeOf(host.run, make(12_000))) * host.passes * 2 > second) return undefined

  // A size that is slow already is not made ten times as large.
  const size = second > 600 ? 12_000 : 100_000
  const [small, large] = [await bestOf(3, run, make(size / 10)), await bestOf(3, run, make(size))]
  if (large < 100 || (large < small * 25 && small < timeLimit / 4)) return undefined

  const alone = await timeOf(host.run, make(size))
  return alone * host.passes * 3 > large ? undefined : {size, small, large, alone}
}

/** Search until the deadline, and print each find. Gives how many there were. */
export async function searchSlow(firstSeed, deadline, only) {
  const names = Object.keys(entryPoints).filter((name) => only.test(name))
  let [seed, finds] = [firstSeed, 0]

  for (; Date.now() < deadline; seed++) {
    const make = shapeFor(seed)

    // The quick ones get every shape, and the others take turns.
    for (const name of names.filter(
      (one, at) => entryPoints[one].isQuick || (seed + at) % Math.ceil(names.length / 3) === 0
    )) {
      const found = await slownessOf(name, make)
      if (!found) continue

      finds++
      console.log(
        `${name}, seed ${seed}: ${JSON.stringify(make.parts)}`,
        JSON.stringify(found, (_, value) => value.toFixed?.() ?? value)
      )
      break
    }
  }

  console.log(`${seed - firstSeed} shapes from seed ${firstSeed}, ${finds} slow`)
  return finds
}
