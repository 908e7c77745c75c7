// VS Code scrolls the editor with any preview, but the preview only with an editor of Markdown.
// There is no API for that. We rely on the `resourceProvider` that a render gets being the preview
// itself, with its method `scrollTo`. If that changes, only this direction stops.
import {type Disposable, type Uri, window} from 'vscode'

interface Preview {
  scrollTo?(line: number): void
}

/** Maps a document's URI to its previews. Nothing tells us when one closes, so they are held weakly. */
const previews = new Map<string, Array<WeakRef<Preview>>>()

/** Make a preview scroll with the editors of a `.kaku` file. */
export function followEditor(uri: Uri, preview: Preview): void {
  const others = previews.get(`${uri}`)?.filter((held) => held.deref() && held.deref() !== preview)
  previews.set(`${uri}`, [...(others ?? []), new WeakRef(preview)])
}

export function registerScrollSync(): Disposable {
  return window.onDidChangeTextEditorVisibleRanges(({textEditor: {document}, visibleRanges}) => {
    if (!visibleRanges[0] || document.languageId !== 'kaku') return

    // A long line wraps, so the editor can start partway through it.
    const {line, character} = visibleRanges[0].start
    const top = line + character / (document.lineAt(line).text.length + 1)
    for (const held of previews.get(`${document.uri}`) ?? []) held.deref()?.scrollTo?.(top)
  })
}
