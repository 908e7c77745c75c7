import {basename, dirname} from 'node:path'
import {loadOptions} from 'kaku-language-server/settings'
import type {Options} from 'kaku-markup'
import {Disposable, RelativePattern, type Uri, workspace} from 'vscode'
import {readSettings} from './settings.js'

interface Loaded {
  options: Options
  servesMarkdown: boolean
}

/** The options of each folder, kept loaded, since the preview cannot wait for them as it renders. */
export class FolderOptions {
  /** By the path of the folder, with `undefined` for the files that lie in none. */
  #loaded = new Map<string | undefined, Loaded>()
  #watchers: Array<Disposable> = []
  #loads = 0
  readonly #onChange: () => void
  readonly #listeners = Disposable.from(
    workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('kaku') && this.#reload()
    ),
    workspace.onDidChangeWorkspaceFolders(() => this.#reload()),
    workspace.onDidGrantWorkspaceTrust(() => this.#reload())
  )

  /** @param onChange Called when a setting or a config has changed, and is loaded. */
  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  of(uri: Uri | undefined): Loaded | undefined {
    return this.#loaded.get(uri && workspace.getWorkspaceFolder(uri)?.uri.fsPath)
  }

  async load(): Promise<void> {
    const turn = ++this.#loads
    const folders = (workspace.workspaceFolders ?? []).map(({uri}) => uri)
    const loaded = new Map<string | undefined, Loaded>()
    const files = new Set<string>()

    for (const folder of [...folders, undefined]) {
      const settings = readSettings(folder)
      const roots = [folder?.fsPath, folders[0]?.fsPath]
      // Errors in the settings are ignored here, as the server shows them.
      const options = await loadOptions(
        settings,
        roots,
        () => undefined,
        (path) => files.add(path)
      )

      loaded.set(folder?.fsPath, {options, servesMarkdown: settings.markdown !== false})
    }

    if (turn !== this.#loads) return

    this.#loaded = loaded
    Disposable.from(...this.#watchers).dispose()
    this.#watchers = [...files].map((path) => watch(path, () => this.#reload()))
  }

  dispose(): void {
    Disposable.from(this.#listeners, ...this.#watchers).dispose()
  }

  async #reload(): Promise<void> {
    await this.load()
    this.#onChange()
  }
}

function watch(path: string, onChange: () => void): Disposable {
  const watcher = workspace.createFileSystemWatcher(
    new RelativePattern(dirname(path), basename(path))
  )

  for (const listen of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
    listen(onChange)
  return watcher
}
