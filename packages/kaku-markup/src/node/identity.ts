// Which file a path names. One file has many paths: through links, and in any letter case.
import {type BigIntStats, fstatSync, realpathSync, statSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'

/**
 * The facts about a file, or about standard input for `-`. They are big integers, since inode numbers
 * on Windows pass 2^53. A path that cannot be read gives nothing here, and fails when it is read.
 */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return path === '-'
      ? fstatSync(0, {bigint: true})
      : statSync(path, {bigint: true, throwIfNoEntry: false})
  } catch {
    return undefined
  }
}

/** A text that is the same for every path of a file. Some network disks give each file the inode 0. */
export function identityOf(path: string, {dev, ino}: BigIntStats): string {
  return ino ? `${dev}:${ino}` : realPathOf(path)
}

/** A text that changes when the file does. */
export function versionOf(stats: BigIntStats | undefined): string {
  return `${stats?.ino}:${stats?.size}:${stats?.mtimeNs}`
}

/** A full path with no symbolic link in it, also for a file that is yet to be written. */
export function realPathOf(path: string): string {
  const full = resolve(path)

  try {
    if (statOf(full)) return realpathSync.native(full)
  } catch {
    // A pipe behind `/dev/stdout` has no path.
  }

  return dirname(full) === full ? full : join(realPathOf(dirname(full)), basename(full))
}
