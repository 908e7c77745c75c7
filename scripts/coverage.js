// Runs the quick tests, and prints how many lines of each package's source they reach.
// Usage: node scripts/coverage.js [FILTER…], the filters being vitest's.
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join, relative, sep} from 'node:path'

import {removeBuild, root} from './packages.js'

const tsc = 'node_modules/typescript/bin/tsc'

removeBuild()
// The tests run on the build, and its maps lead back to the source. The build that is packed has none.
node(tsc, '-b', '--inlineSourceMap')
node('scripts/bundle.js')
process.exitCode = node(
  'node_modules/vitest/vitest.mjs',
  'run',
  '--project=quick',
  '--coverage',
  ...process.argv.slice(2)
)
node(tsc, '-b')

/** @type {Record<string, {lines: {covered: number, total: number}}>} */
const {total: _, ...files} = JSON.parse(
  readFileSync(join(root, 'coverage/coverage-summary.json'), 'utf8')
)
/** @type {Record<string, {lines: number, covered: number, '%': number}>} */
const rows = {}

for (const [path, {lines}] of Object.entries(files)) {
  const [name = ''] = relative(join(root, 'packages'), path).split(sep)
  const total = (rows[name]?.lines ?? 0) + lines.total
  const covered = (rows[name]?.covered ?? 0) + lines.covered

  rows[name] = {lines: total, covered, '%': Math.floor((1000 * covered) / total) / 10}
}

console.table(rows)
console.log('The lines that no test reaches are in coverage/lines.txt and coverage/index.html.')

/**
 * @param {string} program
 * @param {Array<string>} parameters
 */
function node(program, ...parameters) {
  const path = join(root, program)
  return (
    spawnSync(process.execPath, [path, ...parameters], {cwd: root, stdio: 'inherit'}).status ?? 1
  )
}
