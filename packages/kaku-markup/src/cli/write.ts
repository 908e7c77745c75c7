import {
  accessSync,
  appendFileSync,
  chmodSync,
  chownSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {reasonOf} from './errors.js'

/** Write a file so that it is either as it was or whole. It keeps its owner, mode and links. */
export function writeFile(path: string, content: Buffer | string): void {
  try {
    replace(path, content)
  } catch (error) {
    throw new Error(`cannot write ${path}: ${reasonOf(error)}`)
  }
}

function replace(path: string, content: Buffer | string): void {
  const stats = statSync(path, {throwIfNoEntry: false})

  // A device or a pipe must not be replaced, nor the file that a shell has opened for us.
  if (
    stats &&
    (!stats.isFile() || /^\/(?:dev|proc\/\w+)\/(?:std\w+|fd\/\d+)$/.test(resolve(path)))
  ) {
    appendFileSync(path, content)
    return
  }

  const target = stats ? realpathSync(path) : path
  const temporary = join(
    dirname(target),
    `.kaku-${process.pid}-${Math.random().toString(36).slice(2)}`
  )

  if (stats) accessSync(target, constants.W_OK)
  else mkdirSync(dirname(target), {recursive: true})

  try {
    writeFileSync(temporary, content, {flag: 'wx', mode: stats?.mode})

    // Other names must see the change too. The copy has shown that there is room for it.
    if (stats && (stats.nlink > 1 || !takesPlaceOf(temporary, stats)))
      writeFileSync(target, content)
    else renameSync(temporary, target)
  } finally {
    rmSync(temporary, {force: true})
  }
}

/** Give a file the owner and mode of another, if we may. */
function takesPlaceOf(path: string, {uid, gid, mode}: Stats): boolean {
  try {
    chownSync(path, uid, gid)
    chmodSync(path, mode)
    return true
  } catch {
    return false
  }
}
