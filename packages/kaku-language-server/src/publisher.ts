import {isHeeded} from 'kaku-language'
import type {Connection, TextDocuments} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {diagnose} from './diagnostics.js'
import type {Files} from './files.js'
import {brokenLinks} from './links.js'

// How long typing must pause before the warnings are updated.
const settleMilliseconds = 150

/**
 * Keep the editor's warnings up to date as files open, change and close.
 *
 * @returns A function to call when something outside the open files has changed.
 */
export function publishDiagnostics(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  files: Files
): () => void {
  /** What was sent last for each open document, and the settings that it was made with. */
  const published = new WeakMap<TextDocument, {json: string; folder: unknown}>()
  let timer: NodeJS.Timeout | undefined

  documents.onDidOpen(({document}) => publish(document))
  // All open files are checked again, since they may link to the headings of the one that has changed.
  documents.onDidChangeContent(refresh)
  documents.onDidSave(refresh)
  documents.onDidClose(({document: {uri}}) => {
    void connection.sendDiagnostics({uri, diagnostics: []})
    refresh()
  })

  return refresh

  function refresh(): void {
    clearTimeout(timer)
    timer = setTimeout(async () => {
      for (const document of documents.all()) await publish(document)
    }, settleMilliseconds)
  }

  async function publish(document: TextDocument): Promise<void> {
    const {uri, version} = document

    // Not every editor watches files for us.
    files.folders.resetIfStale()

    const file = await files.served(uri)
    const all = file ? [...diagnose(file), ...(await brokenLinks(file, files))] : []
    const diagnostics = all.filter(({code}) => isHeeded({ruleId: `${code}`}, file?.options ?? {}))
    const json = JSON.stringify([version, diagnostics])
    const last = published.get(document)

    if (documents.get(uri) !== document || document.version !== version) return
    if (last?.json === json && last.folder === file?.folder) return

    published.set(document, {json, folder: file?.folder})
    await connection.sendDiagnostics({uri, version, diagnostics})
  }
}
