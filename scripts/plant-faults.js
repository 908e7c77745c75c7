// Plants faults in the built core, one at a time, and tells which of them the package's own tests catch.
// Usage: node scripts/plant-faults.js [--seed 1] [--count 25] [NUMBER…], to run only those faults again.
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {setImmediate} from 'node:timers/promises'
import {parseArgs} from 'node:util'
import {parseAst} from 'vitest/node'

import {coreNames, root} from './packages.js'

/**
 * @typedef {{type?: string, start: number, end: number, operator?: string, value?: unknown, left?: Node, right?: Node, test?: Node}} Node
 * @typedef {{start: number, end: number, text: string}} Edit
 */

/** @type {Record<string, string>} */
const swaps = {
  '===': '!==',
  '!==': '===',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '+': '-',
  '-': '+',
  '&&': '||',
  '||': '&&'
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {seed: {type: 'string', default: '1'}, count: {type: 'string', default: '25'}}
})
const faults = coreNames
  .flatMap(faultsIn)
  .sort((left, right) => left.lot.localeCompare(right.lot))
  .slice(0, Number(values.count))
  .map((fault, index) => ({...fault, number: index + 1}))
  .filter(({number}) => positionals.length === 0 || positionals.includes(String(number)))
let caught = 0

// With a listener, Ctrl+C waits until the file is whole again.
process.on('SIGINT', () => process.exit(130))
process.on('SIGTERM', () => process.exit(143))

for (const {number, name, file, source, start, end, text} of faults) {
  const path = join(root, 'packages', name, 'dist', file)
  const line = source.slice(0, start).split('\n').length
  let outcome

  try {
    writeFileSync(path, source.slice(0, start) + text + source.slice(end))
    outcome = runTests(name)
  } finally {
    writeFileSync(path, source)
  }

  await setImmediate()
  if (outcome !== 'SURVIVED') caught++
  console.log(`${number} ${outcome} ${name}/dist/${file}:${line}`)
  console.log(`    ${source.slice(start, end).trim()} → ${text}`.replace(/(?<=\S)\s+/g, ' '))
}

console.log(
  `Caught ${caught} of ${faults.length}. The count holds only if the tests pass with no fault.`
)

/** @param {string} name */
function runTests(name) {
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  // Threads end with their process, so a fault that loops for ever leaves nothing behind.
  const flags = ['run', '--project=quick', '--bail=1', '--pool=threads', `packages/${name}/test/`]
  const {status, error} = spawnSync(process.execPath, [vitest, ...flags], {
    cwd: root,
    stdio: 'ignore',
    timeout: 120_000,
    killSignal: 'SIGKILL'
  })

  return error ? 'timed out' : status === 0 ? 'SURVIVED' : 'caught'
}

/**
 * Each fault that a package could have, with a lot that the seed decides.
 *
 * @param {string} name
 */
function faultsIn(name) {
  const folder = join(root, 'packages', name, 'dist')

  return readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .filter((file) => file.endsWith('.js') && !file.startsWith('bundle'))
    .flatMap((file) => {
      const source = readFileSync(join(folder, file), 'utf8')

      return editsIn(parseAst(source), source).map((edit, index) => {
        const lot = createHash('sha1').update([values.seed, name, file, index].join()).digest('hex')
        return {...edit, name, file, source, lot}
      })
    })
}

/**
 * Swap an operator, flip a boolean, or never take a branch.
 *
 * @param {unknown} tree
 * @param {string} source
 * @returns {Array<Edit>}
 */
function editsIn(tree, source) {
  if (!tree || typeof tree !== 'object') return []

  const {type, start, end, operator = '', value, left, right, test} = /** @type {Node} */ (tree)
  const edits = Object.values(tree).flatMap((child) => editsIn(child, source))
  const textOf = (/** @type {Node} */ node) => source.slice(node.start, node.end)

  if (left && right && swaps[operator])
    edits.push({start, end, text: `((${textOf(left)}) ${swaps[operator]} (${textOf(right)}))`})
  if (type === 'Literal' && typeof value === 'boolean') edits.push({start, end, text: `${!value}`})
  if (test && (type === 'IfStatement' || type === 'ConditionalExpression'))
    edits.push({start: test.start, end: test.end, text: 'false'})

  return edits
}
