// Whether a file that a page names may be copied to the site. Any page may be a stranger's, and
// `(file: ../../.env)` must publish nothing. The host passes its disk in, as this also runs in browsers.
import {formatOf} from './tags/media.js'

/** Node's `fs` and `path`. */
export interface Disk {
  fs: {
    existsSync(path: string): boolean
    readFileSync(path: string, encoding: 'utf8'): string
    realpathSync: {native(path: string): string}
  }
  path: {
    basename(path: string): string
    dirname(path: string): string
    extname(path: string): string
    isAbsolute(path: string): boolean
    join(...parts: Array<string>): string
    relative(from: string, to: string): string
  }
}

/** What a page needs a file as. A `file` is a download, or anything else that has no one kind. */
export type FileUse = 'file' | 'media' | 'poster' | 'track'

const isMedia = (name: string): boolean =>
  !!(formatOf('video', name) ?? formatOf('audio', name)) ||
  /\.(?:3g[2p]|aiff?|avi|caf|m3u8|m4b|midi?|mk[av]|mp[2dg]|mpeg|ogm|wm[av])$/i.test(name)

const kinds: Readonly<Record<FileUse, [fits: (name: string) => boolean, what: string]>> = {
  file: [() => true, 'file'],
  media: [isMedia, 'video or audio'],
  poster: [
    (name) => /\.(?:a?png|avif|bmp|gif|heic|ico|jfif|jpe?g|jxl|svg|tiff?|webp)$/i.test(name),
    'an image'
  ],
  track: [(name) => /\.(?:srt|vtt)$/i.test(name), 'subtitles']
}

/** What the URL in an attribute is needed as: `track` for the `src` of a `track`. @internal */
export function fileUseOf(tagName: string | undefined, attribute: string | undefined): FileUse {
  if (attribute === 'poster') return 'poster'
  if (attribute !== 'src') return 'file'
  return tagName === 'track'
    ? 'track'
    : /^(?:audio|source|video)$/.test(`${tagName}`)
      ? 'media'
      : 'file'
}

/**
 * Why a file must not be published, to follow "as". Nothing if it may be.
 *
 * @param file Its full path. A symbolic link counts as the file that it leads to.
 * @param root The full path of the folder that it must lie in.
 * @internal
 */
export function objectionToPublishing(
  file: string,
  use: FileUse,
  root: string,
  disk: Disk
): string | undefined {
  const {extname, isAbsolute, relative} = disk.path
  const real = realPathOf(file, disk)
  const way = relative(realPathOf(root, disk), real)
  const [fits, what] = kinds[use]

  if (isAbsolute(way) || /^\.\.(?:[/\\]|$)/.test(way))
    return `it is outside ${relative('.', root) || 'the project'}`
  if (/(?:^|[/\\])\./.test(way)) return 'a dot hides it or its folder'
  return fits(extname(real)) && fits(extname(file))
    ? undefined
    : `its extension is not that of ${what}`
}

/** The project that a folder is in: the nearest with a `package.json`, or in a monorepo the workspace. @internal */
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

/** The text of the warning `unpublished-file`. @internal */
export function unpublishedReason(url: string, objection: string): string {
  return `\`${url}\` is not copied to the site, as ${objection}; the page has it as typed`
}

/** A full path with no symbolic link in it, also for a file that is not there. */
function realPathOf(file: string, disk: Disk): string {
  const {basename, dirname, join} = disk.path
  if (disk.fs.existsSync(file)) return disk.fs.realpathSync.native(file)
  return dirname(file) === file ? file : join(realPathOf(dirname(file), disk), basename(file))
}
