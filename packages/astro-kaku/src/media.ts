import {createHash} from 'node:crypto'
import fs, {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  statSync,
  writeFileSync
} from 'node:fs'
import paths, {basename, dirname, join, parse, relative, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {type FileUse, objectionToPublishing, publishableRoots} from 'kaku-language'
import type {Config} from './host.js'

interface Manifest {
  /** Goes up when a file has changed or gone, so that cached pages get its new name. */
  generation: number
  /** Maps a file's name in the output to its path and its pages, from the site's root. A page with no file is `''`. */
  files: Record<string, {path: string; use?: FileUse; pages: Array<string>}>
}

export const disk = {fs, path: paths}

/**
 * The video and audio files that pages name, which are copied to the output with a hash in their names.
 *
 * The list is kept on disk, since Astro does not render a cached page again.
 */
export class Media {
  readonly #config: Config
  /** The folder of the site. */
  readonly root: string
  readonly #store: string
  readonly #isDev: boolean
  #manifest: Manifest = {generation: 0, files: {}}

  constructor(config: Config, isDev: boolean) {
    this.#config = config
    this.#isDev = isDev
    this.root = fileURLToPath(config.root)
    this.#store = fileURLToPath(new URL('kaku-media.json', config.cacheDir))

    try {
      this.#manifest = JSON.parse(readFileSync(this.#store, 'utf8')) as Manifest
    } catch {
      // There is no list before the first run.
      return
    }

    const isStale = ([name, path]: [string, string]): boolean => {
      const {use, pages = []} = this.#manifest.files[name] ?? {}
      const roots = pages.flatMap((page) =>
        publishableRoots(page ? dirname(resolve(this.root, page)) : this.root, this.root, disk)
      )
      if (!use || !existsSync(path)) return true
      return !!objectionToPublishing(path, use, roots, disk) || nameOf(path) !== name
    }

    if (this.#files().some(isStale)) {
      this.#manifest = {generation: this.generation + 1, files: {}}
      this.#save()
    }
  }

  get generation(): number {
    return this.#manifest.generation
  }

  /** Note that a page names a file, and give the file's URL in the built site. */
  add(path: string, use: FileUse, page: string): string {
    const {base, build} = this.#config
    const name = nameOf(path)
    const pages = new Set(this.#manifest.files[name]?.pages).add(
      existsSync(page) ? relative(this.root, page) : ''
    )
    // From another origin, browsers load no track and ignore `download`.
    const prefixes = use === 'track' || use === 'file' ? undefined : build.assetsPrefix
    const prefix =
      typeof prefixes === 'object'
        ? (prefixes[parse(path).ext.slice(1)] ?? prefixes.fallback)
        : prefixes

    this.#manifest.files[name] = {path: relative(this.root, path), use, pages: [...pages]}
    this.#save()
    return `${((!this.#isDev && prefix) || base).replace(/\/$/, '')}/${build.assets}/${name}`
  }

  /** The file that a request to the dev server is for, if any. */
  find(url: string): string | undefined {
    const name = url.replace(/\?.*/, '').split(`/${this.#config.build.assets}/`)[1]
    return this.#files().find(([known]) => known === name)?.[1]
  }

  /** Copy the files that pages still name to the output. */
  emit(output: URL): void {
    const folder = join(fileURLToPath(output), this.#config.build.assets)

    for (const [name, path] of this.#files()) {
      const pages = this.#manifest.files[name]?.pages ?? []
      if (!pages.some((page) => !page || mentions(resolve(this.root, page), path))) continue

      mkdirSync(folder, {recursive: true})
      copyFileSync(path, join(folder, name))
    }
  }

  #files(): Array<[name: string, path: string]> {
    return Object.entries(this.#manifest.files).map(([name, {path}]) => [
      name,
      resolve(this.root, path)
    ])
  }

  #save(): void {
    mkdirSync(dirname(this.#store), {recursive: true})
    writeFileSync(this.#store, JSON.stringify(this.#manifest))
  }
}

const hashes = new Map<string, string>()

/** The name of a file in the output: `steam.1a2b3c4d.webm`. */
function nameOf(path: string): string {
  const {name, ext} = parse(path)
  const version = `${path}:${statSync(path).mtimeMs}`
  const hash = hashes.get(version) ?? createHash('sha256').update(readFileSync(path)).digest('hex')

  hashes.set(version, hash)
  return `${name}.${hash.slice(0, 8)}${ext}`.replace(/[^\w.-]/g, '_')
}

/** Whether a page still names a file. For `a b.mp4` it looks for `b.mp4`, as a URL may have `%20`. */
function mentions(page: string, file: string): boolean {
  const ending = /[a-z\d.-]*$/i.exec(basename(file))?.[0] ?? ''
  return existsSync(page) && readFileSync(page, 'utf8').includes(ending)
}
