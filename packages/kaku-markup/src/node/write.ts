// Writing files so that, whenever it fails or is killed, a whole version of each exists.
import * as fs from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import {reasonOf} from './errors.js'

export interface WriteOptions {
  /** For a person's file: the bytes that were read. It is left alone unless it still has them. */
  expected?: Buffer
  /** Gets the path of a whole copy before the file is written in place, where a kill could tear it. */
  onCopy(path: string): void
}

/**
 * Write a file, and make its folder. A file that exists keeps its owner, mode and links.
 *
 * @throws With the cause, and with where a whole version is.
 */
export function writeFile(
  path: string,
  content: Buffer | string,
  {expected, onCopy}: WriteOptions
): void {
  let copy: string | undefined
  let isTorn = false

  try {
    const stats = fs.statSync(path, {throwIfNoEntry: false})

    if (stats && isStream(path, stats)) {
      fs.appendFileSync(path, content)
      return
    }

    const target = stats ? fs.realpathSync(path) : path
    if (stats) fs.accessSync(target, fs.constants.W_OK)

    copy = temporaryBeside(target)
    fs.writeFileSync(copy, content, {flag: 'wx', mode: stats?.mode, flush: !!expected})

    // Renaming would cut a file off from its hard links, or give it another owner.
    const inPlace = stats && (stats.nlink > 1 || !copyOwnerAndMode(stats, copy))

    if (expected && !fs.readFileSync(path).equals(expected))
      throw new Error('it has changed since it was read')

    if (!inPlace) {
      fs.renameSync(copy, target)
      copy = undefined
      return
    }

    const before = expected ?? fs.readFileSync(target)
    onCopy(relative('.', copy))

    try {
      overwrite(target, content)
    } catch (error) {
      isTorn = !succeeds(() => fs.readFileSync(target).equals(before) || overwrite(target, before))
      throw error
    }
  } catch (error) {
    const state = isTorn
      ? `it may be damaged, and its whole new version is ${relative('.', copy as string)}`
      : 'it is left as it was'
    throw new Error(`cannot write ${path}: ${reasonOf(error)}; ${state}`)
  } finally {
    if (copy && !isTorn) remove(copy)
  }
}

/** Copy a file, and make the copy's folder. The copy is whole or not there, and never read-only. */
export function copyFile(source: string, target: string): void {
  const copy = temporaryBeside(target)

  try {
    fs.copyFileSync(source, copy, fs.constants.COPYFILE_EXCL)
    fs.chmodSync(copy, fs.statSync(source).mode | fs.constants.S_IWUSR)
    fs.renameSync(copy, target)
  } catch (error) {
    remove(copy)
    throw error
  }
}

/** Whether a path is a device, a pipe, or the file that a shell has opened for us. None may be replaced. */
function isStream(path: string, stats: fs.Stats): boolean {
  return !stats.isFile() || /^\/(?:dev|proc\/\w+)\/(?:std\w+|fd\/\d+)$/.test(resolve(path))
}

/** A free name in the folder of `path`, which is made if need be. Builds pass over names with a dot. */
function temporaryBeside(path: string): string {
  fs.mkdirSync(dirname(path), {recursive: true})
  return join(dirname(path), `.kaku-${process.pid}-${Math.random().toString(36).slice(2)}`)
}

/** Write over a file without emptying it first, so that a full disk still has room for the old bytes. */
function overwrite(path: string, content: Buffer | string): void {
  fs.writeFileSync(path, content, {flag: 'r+', flush: true})
  fs.truncateSync(path, Buffer.byteLength(content))
}

/** @returns Whether the owner could be set. A disk that fails is an error, and no reason to write in place. */
function copyOwnerAndMode({uid, gid, mode}: fs.Stats, path: string): boolean {
  try {
    fs.chownSync(path, uid, gid)
    fs.chmodSync(path, mode)
    return true
  } catch (error) {
    if (/^E(?:DQUOT|IO|NOSPC)$/.test(`${(error as NodeJS.ErrnoException).code}`)) throw error
    return false
  }
}

/** A temporary file that stays does no harm, and must not hide the error that came before. */
function remove(path: string): void {
  succeeds(() => fs.rmSync(path, {force: true}))
}

function succeeds(action: () => unknown): boolean {
  try {
    action()
    return true
  } catch {
    return false
  }
}
