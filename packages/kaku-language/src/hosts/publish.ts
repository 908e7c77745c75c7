// The one rule for which files may reach a site: media, downloads, includes and linked sources. Any page may be
// a stranger's, and `(file: ../../.env)` must publish nothing. The host passes its disk in, as this also runs in browsers.
import {formatOf} from '../tags/media.js'

/** Node's `fs` and `path`. */
export interface Disk {
  fs: {
    existsSync(path: string): boolean
    readdirSync(path: string): Array<string>
    readFileSync(path: string, encoding: 'utf8'): string
    realpathSync: {native(path: string): string}
    statSync(path: string): {isFile(): boolean}
  }
  path: {
    basename(path: string): string
    dirname(path: string): string
    extname(path: string): string
    isAbsolute(path: string): boolean
    join(...parts: Array<string>): string
    relative(from: string, to: string): string
    resolve(...parts: Array<string>): string
  }
}

/** What a page needs a file as. A `file` is a download, or anything else that has no one kind. */
export type FileUse = 'file' | 'media' | 'page' | 'poster' | 'track'

const isMedia = (name: string): boolean =>
  !!(formatOf('video', name) ?? formatOf('audio', name)) ||
  /\.(?:3g[2p]|aiff?|avi|caf|m3u8|m4b|midi?|mk[av]|mp[2dg]|mpeg|ogm|wm[av])$/i.test(name)

/** Whether a file's name is that of a source. */
export const isPage = (name: string): boolean => /\.(?:kaku|markdown|mdx?)$/i.test(name)

const kinds: Readonly<Record<FileUse, [fits: (name: string) => boolean, what: string]>> = {
  file: [() => true, 'file'],
  media: [isMedia, 'video or audio'],
  page: [isPage, 'a page'],
  poster: [
    (name) => /\.(?:a?png|avif|bmp|gif|heic|ico|jfif|jpe?g|jxl|svg|tiff?|webp)$/i.test(name),
    'an image'
  ],
  track: [(name) => /\.(?:srt|vtt)$/i.test(name), 'subtitles']
}

/** What the URL in an attribute is needed as: `track` for the `src` of a `track`. */
export function fileUseOf(tagName: string | undefined, attribute: string | undefined): FileUse {
  if (attribute === 'poster') return 'poster'
  if (attribute !== 'src') return 'file'
  if (tagName === 'track') return 'track'
  return ['audio', 'source', 'video'].includes(tagName ?? '') ? 'media' : 'file'
}

/**
 * Why a file must not be published, worded to follow "is not copied, as". Nothing if it may be.
 *
 * @param file Its full path. A symbolic link counts as the file that it leads to.
 * @param roots The full path of the folder that it must lie in, or of several. Their own names may be hidden.
 */
export function objectionToPublishing(
  file: string,
  use: FileUse,
  roots: ReadonlyArray<string> | string,
  disk: Disk
): string | undefined {
  const {extname, relative} = disk.path
  const real = realPathOf(file, disk)
  const folders = [roots].flat()
  const holders = folders
    .map((folder) => realPathOf(folder, disk))
    .filter((folder) => isInside(folder, real, disk))
  const isHiddenIn = (folder: string): boolean => /(?:^|[/\\])\./.test(relative(folder, real))
  const [fits, what] = kinds[use]

  if (holders.length === 0)
    return `it is outside ${relative('.', folders[0] ?? '.') || 'the project'}`
  if (holders.every(isHiddenIn)) return 'a dot hides it or its folder'
  if (fits(extname(real)) && fits(extname(file))) return undefined
  return `its extension is not that of ${what}`
}

/** The project that a folder is in: the nearest with a `package.json`, or in a monorepo the workspace. */
export function projectAround(folder: string, {fs, path}: Disk): string | undefined {
  let project: string | undefined

  for (let at = folder, last = ''; at !== last; last = at, at = path.dirname(at)) {
    const has = (name: string): boolean => fs.existsSync(path.join(at, name))
    const manifest = has('package.json') && fs.readFileSync(path.join(at, 'package.json'), 'utf8')

    if (has('pnpm-workspace.yaml') || /"workspaces"\s*:/.test(manifest || '')) return at
    if (manifest) project ??= at
  }

  return project
}

/** Whether a path is a folder, or under it, by their names alone. */
export function isInside(folder: string, file: string, {path}: Disk): boolean {
  const way = path.relative(folder, file)
  return !path.isAbsolute(way) && !/^\.\.(?:[/\\]|$)/.test(way)
}

/** A full path with no symbolic link in it, also for a file that is not there. */
export function realPathOf(file: string, disk: Disk): string {
  const {basename, dirname, join, resolve} = disk.path
  const full = resolve(file)

  try {
    if (disk.fs.existsSync(full)) return disk.fs.realpathSync.native(full)
  } catch {
    // A pipe behind `/dev/stdout` has no path.
  }

  return dirname(full) === full ? full : join(realPathOf(dirname(full), disk), basename(full))
}
