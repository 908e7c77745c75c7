import {randomUUID} from 'node:crypto'
import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {reasonOf} from './errors.js'

/** Write a file so that it is either as it was or whole. Links and permissions are kept. */
export function writeAtomically(path: string, text: string): void {
  try {
    replace(path, text)
  } catch (error) {
    throw new Error(`cannot write ${path}: ${reasonOf(error)}`)
  }
}

function replace(path: string, text: string): void {
  const stats = statSync(path, {throwIfNoEntry: false})

  // A device or a pipe, such as /dev/null, must not be replaced.
  if (stats && !stats.isFile()) {
    writeFileSync(path, text)
    return
  }

  const target = stats ? realpathSync(path) : path
  const temporary = join(dirname(target), `.kaku-${randomUUID()}`)

  if (stats) accessSync(target, constants.W_OK)
  else mkdirSync(dirname(target), {recursive: true})

  try {
    writeFileSync(temporary, text, {flag: 'wx'})
    if (stats) chmodSync(temporary, stats.mode)
    renameSync(temporary, target)
  } catch (error) {
    rmSync(temporary, {force: true})
    throw error
  }
}
