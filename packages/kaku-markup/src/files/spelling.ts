// Windows and macOS find `b.md` when asked for `B.md`, and a Linux host does not. So on every system,
// a URL names a file only by that file's real spelling.
import {readdirSync, realpathSync} from 'node:fs'
import {join, parse, sep} from 'node:path'
import {foldersUpFrom, statOf} from './paths.js'

/** The names in each folder, by their lower case. A run that keeps this lists a folder once, and not for each link. */
export type Listings = Map<string, Map<string, Array<string>>>

/**
 * What is at a full path, if it is spelled as on the disk.
 *
 * @param from The folder that the URL starts at. Its own spelling is not the writer's, and does not count.
 */
export function typeOnDisk(
  path: string,
  from: string,
  listings?: Listings
): 'file' | 'folder' | undefined {
  const stats = statOf(path)
  if (!stats || realSpelling(path, from, listings) !== path) return undefined
  return stats.isFile() ? 'file' : 'folder'
}

/** A full path as the disk spells it, whatever its letter case. Nothing if there is no such file. */
export function realSpelling(
  path: string,
  from: string,
  listings: Listings = new Map()
): string | undefined {
  const holdsPath = (above: string): boolean => `${path}${sep}`.startsWith(join(above, sep))
  let folder = foldersUpFrom(from).find(holdsPath) ?? parse(path).root
  const names = path.slice(folder.length).split(sep).filter(Boolean)

  try {
    // Asking for the real path is quicker than listing each folder, and is enough unless a symbolic link is in the way.
    if (statOf(path) && realpathSync.native(path).endsWith(sep + names.join(sep))) return path

    for (const name of names) {
      const alike: Array<string> = listingOf(folder, listings).get(foldCase(name)) ?? []
      const real = alike.includes(name) ? name : alike[0]
      if (!real) return undefined
      folder = join(folder, real)
    }

    return folder
  } catch {
    // A part of the path is no folder, or cannot be read.
    return undefined
  }
}

/** A name as the disks of macOS and Windows compare it. */
export function foldCase(name: string): string {
  return name.normalize().toLowerCase()
}

function listingOf(folder: string, listings: Listings): Map<string, Array<string>> {
  const listing = listings.get(folder) ?? new Map<string, Array<string>>()

  for (const name of listings.has(folder) ? [] : readdirSync(folder))
    listing.set(foldCase(name), [...(listing.get(foldCase(name)) ?? []), name])

  listings.set(folder, listing)
  return listing
}
