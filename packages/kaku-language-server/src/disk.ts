import {type Dirent, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {decode} from 'kaku-markup/disk'
import {kindOf} from 'kaku-markup/editor'

/** The text of a file as an editor opens it, without its byte-order mark, or why it cannot be read. */
export function readText(path: string): Error | string {
  try {
    return decode(readFileSync(path)).replace(/^\ufeff/, '')
  } catch (error) {
    return error as Error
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
