import {isUtf8} from 'node:buffer'
import {type Dirent, readdirSync, readFileSync, type Stats, statSync} from 'node:fs'
import {join, sep} from 'node:path'
import {kindOf} from 'kaku-markup/editor'

/** Nothing if there is no such file, or it cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}

/** A value that changes when a file does. */
export function stampOf(path: string): string {
  const {ino, mtimeMs, size} = statOf(path) ?? {}
  return `${ino} ${mtimeMs} ${size}`
}

/**
 * The text of a file as an editor opens it, without its byte-order mark.
 *
 * @returns Nothing if it cannot be read. `isExact` is false if its bytes are not valid Unicode.
 */
export function readText(path: string): {text: string; isExact: boolean} | undefined {
  try {
    const bytes = readFileSync(path)
    const mark = bytes.toString('hex', 0, 2)
    const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8'

    return {
      text: new TextDecoder(encoding).decode(bytes),
      isExact: encoding !== 'utf-8' || isUtf8(bytes)
    }
  } catch {
    return undefined
  }
}

/** What a folder holds, but for hidden names and `node_modules`. Empty if it cannot be read. */
export function entriesOf(folder: string): Array<Dirent> {
  try {
    return readdirSync(folder, {withFileTypes: true}).filter(
      ({name}) => !name.startsWith('.') && name !== 'node_modules'
    )
  } catch {
    return []
  }
}

/** The paths of the pages in a folder and below it. Symbolic links are not followed. */
export function pagesIn(folder: string): Array<string> {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name)
    return entry.isDirectory() ? pagesIn(path) : entry.isFile() && kindOf(path) ? path : []
  })
}

/** Whether a path is `folder`, or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep)
}
