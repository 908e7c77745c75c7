import {dirname} from 'node:path'
import type {Options} from 'kaku-markup'
import {
  type FoundConfig,
  findConfig,
  isInside,
  isOwnConfig,
  reasonOf,
  statOf,
  versionOf
} from 'kaku-markup/disk'
import {loadOptions} from './options.js'

/** Gets the section `kaku` of the editor's settings for a folder. */
type AskForSettings = (root: string | undefined) => Promise<Record<string, unknown>>

const untrusted =
  'as its server is not installed in that project and the workspace is not trusted. If you trust it, name it in the setting `kaku.config`.'

/** A folder of the workspace, with its settings. */
export interface Folder {
  /** Missing for the files that lie in no folder. */
  root: string | undefined
  options: Options
  /** The setting `markdown`: whether `.md` and `.mdx` files are served. */
  servesMarkdown: boolean
  /** The setting `checkLinks`. */
  checksLinks: boolean
}

/** The folders of a workspace. The settings of each are loaded for each config in it when first needed, and then kept. */
export class Folders {
  roots: Array<string> = []
  readonly #loaded = new Map<string, Promise<Folder>>()
  /** What the user has been told about configs that are not run. */
  readonly #refusals = new Set<string>()
  /** The files that the loaded configs are made of, as they were then. */
  readonly #stamps = new Map<string, string>()
  readonly #ask: AskForSettings
  readonly #report: (message: string) => void

  /** @param report Shows what is wrong with the settings. */
  constructor(ask: AskForSettings, report: (message: string) => void) {
    this.#ask = ask
    this.#report = report
  }

  /** The innermost folder that holds a path. */
  of(path: string | undefined): Promise<Folder> {
    const [root] = this.roots
      .filter((folder) => path && isInside(folder, path))
      .sort((left, right) => right.length - left.length)
    const found = path ? this.#findConfig(dirname(path)) : undefined
    const key = JSON.stringify([root, found])
    const folder = this.#loaded.get(key) ?? this.#load(root, found)

    this.#loaded.set(key, folder)
    return folder
  }

  /** The files that the loaded configs are made of. */
  get files(): Array<string> {
    return [...this.#stamps.keys()]
  }

  /** Forget all settings. */
  reset(): void {
    this.#loaded.clear()
    this.#stamps.clear()
  }

  /** Forget all settings if a config, or a file that it imports, has changed. */
  resetIfStale(): void {
    if ([...this.#stamps].some(([path, stamp]) => versionOf(statOf(path)) !== stamp)) this.reset()
  }

  #findConfig(folder: string): FoundConfig | undefined {
    try {
      return findConfig(folder)
    } catch (error) {
      this.#refuse(`Kaku runs no config: ${reasonOf(error)}`)
      return undefined
    }
  }

  #refuse(message: string): void {
    if (!this.#refusals.has(message)) this.#report(message)
    this.#refusals.add(message)
  }

  async #load(root: string | undefined, found: FoundConfig | undefined): Promise<Folder> {
    const settings = {...(await this.#ask(root))}

    // VS Code sets `trusted`, which holds only for the folders of its workspace.
    const isTrusted = root && settings.trusted === true

    if (found && !settings.config) {
      if (isTrusted || (await isOwnConfig(found))) settings.config = found.path
      else this.#refuse(`Kaku does not run ${found.path}, ${untrusted}`)
    }

    // A `config` that is set for the whole workspace may lie in its first folder only.
    const options = await loadOptions(settings, [root, this.roots[0]], this.#report, (path) =>
      this.#stamps.set(path, this.#stamps.get(path) ?? versionOf(statOf(path)))
    )

    return {
      root,
      options,
      servesMarkdown: settings.markdown !== false,
      checksLinks: settings.checkLinks !== false
    }
  }
}
