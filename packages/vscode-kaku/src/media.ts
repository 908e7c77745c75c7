// Pasting or dropping an image, a video or a sound into a `.kaku` file.
import {posix} from 'node:path'
import {resolveSettings} from 'kaku-language'
import {typedPathOf} from 'kaku-markup/editor'
import {
  type DataTransfer,
  type DataTransferFile,
  Disposable,
  DocumentDropEdit,
  DocumentDropOrPasteEditKind,
  DocumentPasteEdit,
  languages,
  SnippetString,
  type TextDocument,
  Uri,
  version,
  WorkspaceEdit,
  workspace
} from 'vscode'
import {relativePath} from './relative-path.js'

/** A medium to write a tag for. It has `file` if it must be saved first, and else `uri`. */
interface Medium {
  tag: string
  name: string
  uri: Uri | undefined
  file?: DataTransferFile
}

const {tags} = resolveSettings(undefined)
const mimeTypes = ['files', 'text/uri-list', 'image/*', 'video/*', 'audio/*']

export function registerMedia(): Disposable {
  const drop = languages.registerDocumentDropEditProvider('kaku', {
    async provideDocumentDropEdits(document, _, transfer) {
      const {snippet, additionalEdit} = (await insertionOf(document, transfer)) ?? {}
      return snippet && Object.assign(new DocumentDropEdit(snippet), {additionalEdit})
    }
  })

  // Extensions can take part in pasting from VS Code 1.97.
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return major === 1 && minor < 97 ? drop : Disposable.from(drop, registerPaste())
}

function registerPaste(): Disposable {
  const kind = DocumentDropOrPasteEditKind.Empty.append('kaku', 'media')

  return languages.registerDocumentPasteEditProvider(
    'kaku',
    {
      async provideDocumentPasteEdits(document, _, transfer) {
        const {snippet, additionalEdit, names = []} = (await insertionOf(document, transfer)) ?? {}
        if (!snippet) return undefined

        // A word processor copies a picture of the text along with the text.
        const text = (await transfer.get('text/plain')?.asString()) ?? ''
        const isText = text.trim() && !names.some((name) => text.includes(name))
        const yieldTo = isText ? [DocumentDropOrPasteEditKind.Text] : []

        const edit = new DocumentPasteEdit(snippet, 'Insert a Kaku tag', kind)
        return [Object.assign(edit, {additionalEdit, yieldTo})]
      }
    },
    {providedPasteEditKinds: [kind], pasteMimeTypes: mimeTypes}
  )
}

/** The tags for pasted or dropped media, and an edit that saves files from outside the workspace beside the document. */
async function insertionOf(
  document: TextDocument,
  transfer: DataTransfer
): Promise<
  {snippet: SnippetString; additionalEdit: WorkspaceEdit; names: Array<string>} | undefined
> {
  const media = document.isUntitled ? [] : await mediaIn(transfer)
  const folder = Uri.joinPath(document.uri, '..')
  const snippet = new SnippetString()
  const additionalEdit = new WorkspaceEdit()
  const taken = new Set<string>()

  for (const {tag, name, uri, file} of media) {
    let target = uri && isNear(uri, document.uri) ? uri : undefined

    if (!target) {
      const contents = file ?? (await workspace.fs.readFile(uri as Uri))
      target = await freeUri(folder, name, taken)
      additionalEdit.createFile(target, {contents})
    }

    if (snippet.value) snippet.appendText('\n')
    snippet.appendText(`(${tag}: ${typedPathOf(relativePath(folder.path, target.path), false)}`)
    if (tag === 'image') snippet.appendText(' alt: ').appendTabstop()
    snippet.appendText(')')
  }

  return media[0] && {snippet, additionalEdit, names: media.map(({name}) => name)}
}

/** The files of the clipboard or the desktop, or else those that are dragged from the explorer. */
async function mediaIn(transfer: DataTransfer): Promise<Array<Medium>> {
  const files = [...transfer].flatMap(([, item]) => item.asFile() ?? [])
  const list = (await transfer.get('text/uri-list')?.asString()) ?? ''
  const uris = list
    .split(/\r?\n/)
    .filter((line) => /^(?:file|vscode-remote):/.test(line))
    .map((line) => Uri.parse(line))
  const all = files[0]
    ? files.map((file) => ({name: posix.basename(file.name), uri: file.uri, file}))
    : uris.map((uri) => ({name: posix.basename(uri.path), uri}))

  return all.flatMap((medium) => {
    // The rule that tells `(image: a.png)` from prose knows the extensions of each medium.
    const extension = `a${posix.extname(medium.name)}`
    const tag = ['image', 'video', 'audio'].find((name) => tags.get(name)?.bare(extension, false))
    return tag ? {...medium, tag} : []
  })
}

/** Whether a file lies in the document's workspace folder, or below the document if it has none. */
function isNear(file: Uri, document: Uri): boolean {
  const root = workspace.getWorkspaceFolder(document)?.uri ?? Uri.joinPath(document, '..')
  return `${file}`.startsWith(`${root}`.replace(/\/?$/, '/'))
}

/** `image.png` in the folder, or `image-1.png` if that is taken, and so on. */
async function freeUri(folder: Uri, name: string, taken: Set<string>): Promise<Uri> {
  const {name: stem, ext} = posix.parse(name)

  for (let number = 0; ; number++) {
    const uri = Uri.joinPath(folder, number ? `${stem}-${number}${ext}` : name)
    const exists = await workspace.fs.stat(uri).then(Boolean, () => false)

    if (!exists && !taken.has(uri.path)) {
      taken.add(uri.path)
      return uri
    }
  }
}
