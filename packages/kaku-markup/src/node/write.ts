// Writing files so that, whenever it fails or is killed, a whole version of each exists.
import * as fs from 'node:fs'
import {basename, dirname, join, relative, resolve, sep} from 'node:path'
import {reasonOf} from './errors.js'

const isWindows = process.platform === 'win32'
/** The waits between tries to replace a file. A virus scanner or an indexer soon lets go. */
const retryMilliseconds = [10, 20, 40, 80, 160]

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

  if (isNul(path)) return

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

    if (inPlace) checkUnchanged()
    else if (replace(copy, target, checkUnchanged)) {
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

  function checkUnchanged(): void {
    if (expected && !fs.readFileSync(path).equals(expected))
      throw new Error('it has changed since it was read')
  }
}

/** Copy a file, and make the copy's folder. The copy is never read-only, and is whole or not there unless the old one is held open. */
export function copyFile(source: string, target: string): void {
  const copy = temporaryBeside(target)

  try {
    fs.copyFileSync(source, copy, fs.constants.COPYFILE_EXCL)
    fs.chmodSync(copy, fs.statSync(source).mode | fs.constants.S_IWUSR)
    if (replace(copy, target)) return

    // Writing through a link would change another file.
    const stats = fs.lstatSync(target)
    if (stats.isFile() && stats.nlink === 1) overwrite(target, fs.readFileSync(copy))
    else fs.renameSync(copy, target)
    remove(copy)
  } catch (error) {
    remove(copy)
    throw error
  }
}

/**
 * Rename a copy to its target. Windows refuses that while another program has either of them open.
 *
 * @param check Runs before each try, since that program may be saving the file.
 * @returns Whether it is done. If not, the target exists, and may still be written in place.
 */
function replace(copy: string, target: string, check?: () => void): boolean {
  for (const milliseconds of [...retryMilliseconds, 0]) {
    check?.()

    try {
      fs.renameSync(copy, target)
      return true
    } catch (error) {
      const isHeld = isWindows && /^E(?:ACCES|BUSY|PERM)$/.test(codeOf(error))
      if (!isHeld || (!milliseconds && !fs.existsSync(target))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
    }
  }

  return false
}

/** Whether a path is Windows' `/dev/null`. Node would make a file of that name, which Explorer cannot delete. */
function isNul(path: string): boolean {
  return isWindows && /^nul:?$/i.test(basename(path))
}

/** Whether a path is a device, a pipe, or the file that a shell has opened for us. None may be replaced. */
function isStream(path: string, stats: fs.Stats): boolean {
  return !stats.isFile() || /^\/(?:dev|proc\/\w+)\/(?:std\w+|fd\/\d+)$/.test(resolve(path))
}

/** A free name in the folder of `path`, which is made if need be. Builds pass over names with a dot. */
function temporaryBeside(path: string): string {
  if (dirname(path).split(sep).some(isNul)) throw new Error('NUL is no folder')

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
    if (/^E(?:DQUOT|IO|NOSPC)$/.test(codeOf(error))) throw error
    return false
  }
}

/** A temporary file that stays does no harm, and must not hide the error that came before. */
function remove(path: string): void {
  succeeds(() => fs.rmSync(path, {force: true}))
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? ''
}

function succeeds(action: () => unknown): boolean {
  try {
    action()
    return true
  } catch {
    return false
  }
}
