// Which file a path names. One file has many paths: through links, and in any letter case.
import fs, {type BigIntStats, fstatSync, statSync} from 'node:fs'
import nodePath, {basename, dirname, resolve} from 'node:path'
import {isInside as isInsideOn, realPathOf as realPathOn} from 'kaku-language'

/** For the rules of `kaku-language`, which imports nothing of Node's. */
export const disk = {fs, path: nodePath}

export const isInside = (folder: string, path: string): boolean => isInsideOn(folder, path, disk)
export const realPathOf = (path: string): string => realPathOn(path, disk)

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

/** A folder, and each one above it. */
export function foldersUpFrom(start: string): Array<string> {
  const folder = resolve(start)
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}

/** Whether a path is Windows' `/dev/null`. Node would make a file of that name, which Explorer cannot delete. */
export function isNul(path: string): boolean {
  return process.platform === 'win32' && /^nul:?$/i.test(basename(path))
}

/** Whether a path is a device, a pipe, or the file that a shell has opened for us. None may be replaced. */
export function isStream(path: string): boolean {
  const stats = statOf(resolve(path))
  const isDevice = stats && !stats.isFile() && !stats.isDirectory()
  return isDevice || isNul(path) || /^\/(?:dev|proc\/\w+)\/(?:std\w+|fd\/\d+)$/.test(resolve(path))
}
