import {basename, dirname, join} from 'node:path'
import {type Folder, Folders} from 'kaku-language-server/settings'
import {Disposable, RelativePattern, Uri, workspace} from 'vscode'
import {readSettings} from './settings.js'

/** The options of each file, kept loaded, since the preview cannot wait for them as it renders. */
export class FolderOptions {
  // Errors in the settings are ignored here, as the server shows them.
  readonly #folders = new Folders(
    async (root) => readSettings(root ? Uri.file(root) : undefined),
    () => undefined
  )
  readonly #loaded = new WeakMap<Promise<Folder>, Folder>()
  readonly #watchers = new Map<string, Disposable>()
  readonly #onChange: () => void
  readonly #listeners = Disposable.from(
    workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('kaku') && this.#reload()
    ),
    workspace.onDidChangeWorkspaceFolders(() => this.#reload()),
    workspace.onDidGrantWorkspaceTrust(() => this.#reload())
  )

  /** @param onChange Called when a setting or a config has changed, or is loaded for the first time. */
  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  /** The settings for a file. While its config is still loading there are none, and `onChange` follows. */
  of(uri: Uri | undefined): Folder | undefined {
    const folder = this.#folders.of(uri?.scheme === 'file' ? uri.fsPath : undefined)

    if (!this.#loaded.has(folder)) void this.#keep(folder).then(this.#onChange)
    return this.#loaded.get(folder)
  }

  /** Load the options at the top of each folder, and those of the files that lie in none. */
  async load(): Promise<void> {
    const roots = (workspace.workspaceFolders ?? []).map(({uri}) => uri.fsPath)

    this.#folders.roots = roots
    this.#folders.reset()
    for (const root of [...roots, undefined])
      await this.#keep(this.#folders.of(root && join(root, 'a.md')))
  }

  dispose(): void {
    Disposable.from(this.#listeners, ...this.#watchers.values()).dispose()
  }

  async #keep(folder: Promise<Folder>): Promise<void> {
    this.#loaded.set(folder, await folder)

    for (const path of this.#folders.files.filter((file) => !this.#watchers.has(file))) {
      const watcher = workspace.createFileSystemWatcher(
        new RelativePattern(dirname(path), basename(path))
      )

      for (const listen of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
        listen(() => this.#reload())
      this.#watchers.set(path, watcher)
    }
  }

  async #reload(): Promise<void> {
    await this.load()
    this.#onChange()
  }
}
