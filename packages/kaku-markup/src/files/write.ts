// Replacing files whole, so that none is half written when the disk fills or the command is killed.
import * as fs from 'node:fs'
import {dirname, join, sep} from 'node:path'
import {writeFileSync as replaceFile} from 'atomically'
import {reasonOf} from './errors.js'
import {isNul, isStream} from './paths.js'

/**
 * Write a file, and make its folder. A file that exists keeps its owner, mode and symbolic links.
 *
 * @param expected For a person's file: the bytes that were read. It is left alone unless it still has them.
 */
export function writeFile(path: string, content: Buffer | string, expected?: Buffer): void {
  try {
    if (isNul(path)) return
    if (isStream(path)) {
      fs.appendFileSync(path, content)
      return
    }

    makeFolderOf(path)
    if (fs.statSync(path, {throwIfNoEntry: false})) fs.accessSync(path, fs.constants.W_OK)

    replaceFile(path, undefined, {
      fsync: !!expected,
      // On Windows, a virus scanner or an indexer holds a file for a moment.
      timeout: process.platform === 'win32' ? 300 : 0,
      tmpCreate: temporaryBeside,
      // atomically writes once and ignores a short write, so a full disk would leave half a file. Node's own write throws then.
      tmpCreated(temporary) {
        fs.writeFileSync(temporary, content, {flag: 'r+'})
        if (expected && !fs.readFileSync(path).equals(expected))
          throw new Error('it has changed since it was read')
      }
    })
  } catch (error) {
    throw new Error(`cannot write ${path}: ${reasonOf(error)}; it is left as it was`)
  }
}

/** Copy a file, and make the copy's folder. A video may not fit in memory, so this does not use `writeFile`. */
export function copyFile(source: string, target: string): void {
  const temporary = temporaryBeside(target)

  makeFolderOf(target)

  try {
    fs.copyFileSync(source, temporary, fs.constants.COPYFILE_EXCL)
    // The next build must be able to replace the copy of a read-only file.
    fs.chmodSync(temporary, fs.statSync(source).mode | fs.constants.S_IWUSR)
    fs.renameSync(temporary, target)
  } catch (error) {
    fs.rmSync(temporary, {force: true})
    throw error
  }
}

function makeFolderOf(path: string): void {
  if (dirname(path).split(sep).some(isNul)) throw new Error('NUL is no folder')
  fs.mkdirSync(dirname(path), {recursive: true})
}

/** A free name in the folder of `path`. It starts with a dot, so that builds and web servers pass over it. */
function temporaryBeside(path: string): string {
  return join(dirname(path), `.kaku-${process.pid}-${Math.random().toString(36).slice(2)}`)
}
