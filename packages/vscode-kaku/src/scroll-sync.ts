// VS Code scrolls the editor with any preview, but the preview only with an editor of Markdown.
// There is no API for that. We rely on the `resourceProvider` that a render gets being the preview
// itself, with its method `scrollTo`. If that changes, only this direction stops.
import {type Disposable, type Range, type TextDocument, type Uri, window} from 'vscode'

interface Preview {
  scrollTo?(line: number): void
}

/** Scrolls the previews of `.kaku` files with their editors. */
export class ScrollSync {
  /** Maps a document's URI to its previews. Nothing tells us when one closes, so they are held weakly. */
  readonly #previews = new Map<string, Array<WeakRef<Preview>>>()
  readonly #listener: Disposable = window.onDidChangeTextEditorVisibleRanges((event) =>
    this.#scroll(event.textEditor.document, event.visibleRanges[0])
  )

  add(uri: Uri, preview: Preview | undefined): void {
    const others = this.#previews
      .get(`${uri}`)
      ?.filter((held) => held.deref() && held.deref() !== preview)
    if (preview) this.#previews.set(`${uri}`, [...(others ?? []), new WeakRef(preview)])
  }

  dispose(): void {
    this.#listener.dispose()
  }

  #scroll(document: TextDocument, visible: Range | undefined): void {
    const previews = this.#previews.get(`${document.uri}`)
    if (!previews || !visible || document.languageId !== 'kaku') return

    // A long line wraps, so the editor can start partway through it.
    const {line, character} = visible.start
    const top = line + character / (document.lineAt(line).text.length + 1)
    for (const held of previews) held.deref()?.scrollTo?.(top)
  }
}
