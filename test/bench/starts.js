// What a new process costs. Each figure is a ratio of medians, from starts that take turns.
import {execFileSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {createFolder, root} from '../support/command.js'
import {median} from './isolated.js'

const {resolve} = createRequire(import.meta.url)

export const markedBin = join(resolve('marked/package.json'), '../bin/marked.js')
export const prettierBin = join(resolve('prettier/package.json'), '../bin/prettier.cjs')
export const prettierPlugin = resolve('prettier-plugin-kaku')

/** The time of two commands from start to exit, in a folder with these files. */
export function commandRatio(files, ours, theirs, starts) {
  const folder = createFolder(files)

  function timeOf(parameters) {
    const start = performance.now()

    execFileSync(process.execPath, parameters, {cwd: folder.path(), stdio: 'pipe'})
    return performance.now() - start
  }

  try {
    return ratioOf(timeOf, ours, theirs, starts)
  } finally {
    folder.remove()
  }
}

/** The CPU time of two imports. Each follows that of `host`, which by default only starts Node's loader. */
export function importRatio(ours, theirs, starts, host = 'node:path') {
  function timeOf(specifier) {
    const program = `await import('${host}')
      const before = process.cpuUsage()
      await import('${specifier}')
      const {user, system} = process.cpuUsage(before)
      console.log(user + system)`
    const parameters = ['--input-type=module', '--eval', program]

    return Number.parseInt(
      execFileSync(process.execPath, parameters, {cwd: join(root, 'test')}),
      10
    )
  }

  return ratioOf(timeOf, ours, theirs, starts)
}

function ratioOf(timeOf, ours, theirs, starts) {
  const pairs = Array.from({length: starts}, () => [timeOf(ours), timeOf(theirs)])
  return median(pairs.map(([time]) => time)) / median(pairs.map(([, time]) => time))
}
