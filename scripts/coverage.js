// Prints how many lines of each package's source the quick tests reach, and for the core, its own tests alone.
// Usage: node scripts/coverage.js [--core | FILTER…]. `--core` runs only the latter, and the filters are vitest's.
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join, relative, sep} from 'node:path'

import {coreNames, removeBuild, root} from './packages.js'

const tsc = 'node_modules/typescript/bin/tsc'

removeBuild()
// The tests run on the build, and its maps lead back to the source. The compiler's modules that are packed have none.
node(tsc, '-b', '--inlineSourceMap')
node('scripts/bundle.js')
node('scripts/stylesheet.js')

const filters = process.argv.slice(2)
const isCore = filters.includes('--core')
const alone = (isCore || filters.length === 0 ? coreNames : []).map((name) => [
  name,
  measure(
    `coverage/${name}`,
    `--coverage.include=packages/${name}/dist/**/*.js`,
    `packages/${name}/test/`
  )[name]
])
const together = isCore ? undefined : measure('coverage/all', ...filters)

node(tsc, '-b')

if (together) {
  console.log('All tests together:')
  console.table(together)
}

if (alone.length > 0) {
  console.log("Each core package's own tests, run alone:")
  console.table(Object.fromEntries(alone))
}

console.log('The lines that no test reaches are in coverage/*/lines.txt and coverage/*/index.html.')

/**
 * Run tests, and count the lines of each package.
 *
 * @param {string} folder Where the reports go.
 * @param {Array<string>} parameters For vitest.
 */
function measure(folder, ...parameters) {
  const flags = ['run', '--project=quick', '--coverage', `--coverage.reportsDirectory=${folder}`]

  if (node('node_modules/vitest/vitest.mjs', ...flags, ...parameters) !== 0) process.exitCode = 1

  /** @type {Record<string, {lines: {covered: number, total: number}}>} */
  const {total: _, ...files} = JSON.parse(
    readFileSync(join(root, folder, 'coverage-summary.json'), 'utf8')
  )
  /** @type {Record<string, {lines: number, covered: number, '%': number}>} */
  const rows = {}

  for (const [path, {lines}] of Object.entries(files)) {
    const [name = ''] = relative(join(root, 'packages'), path).split(sep)
    const total = (rows[name]?.lines ?? 0) + lines.total
    const covered = (rows[name]?.covered ?? 0) + lines.covered

    rows[name] = {lines: total, covered, '%': Math.floor((1000 * covered) / total) / 10}
  }

  return rows
}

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
