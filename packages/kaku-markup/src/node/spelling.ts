// Windows and macOS find `b.md` when asked for `B.md`, and a Linux host does not. So on every system,
// an address names a file only by that file's real spelling.
import {readdirSync, realpathSync} from 'node:fs'
import {dirname, join, sep} from 'node:path'
import {statOf} from './identity.js'

/**
 * What is at a full path, if it is spelled as on the disk.
 *
 * @param from The folder that the address starts at. Its own spelling is not the writer's, and does not count.
 */
export function typeOnDisk(path: string, from: string): 'file' | 'folder' | undefined {
  const stats = statOf(path)
  if (!stats || realSpelling(path, from) !== path) return undefined
  return stats.isFile() ? 'file' : 'folder'
}

/** A full path as the disk spells it, whatever its letter case. Nothing if there is no such file. */
export function realSpelling(path: string, from: string): string | undefined {
  let folder = from
  while (!`${path}${sep}`.startsWith(join(folder, sep)) && dirname(folder) !== folder)
    folder = dirname(folder)

  const names = path.slice(folder.length).split(sep).filter(Boolean)

  try {
    // That is quicker than listing each folder, and enough unless a symbolic link is in the way.
    if (statOf(path) && realpathSync.native(path).endsWith(sep + names.join(sep))) return path

    for (const name of names) {
      const entries = readdirSync(folder)
      const isAlike = (entry: string): boolean =>
        entry.normalize().toLowerCase() === name.normalize().toLowerCase()
      const real = entries.includes(name) ? name : entries.find(isAlike)
      if (!real) return undefined
      folder = join(folder, real)
    }

    return folder
  } catch {
    // A part of the path is no folder, or cannot be read.
    return undefined
  }
}
