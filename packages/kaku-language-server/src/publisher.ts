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
  /** By URI: the timer for the next update, and what was sent last. */
  const states = new Map<string, {timer?: NodeJS.Timeout; sent?: string; folder?: unknown}>()
  let refreshTimer: NodeJS.Timeout | undefined

  // This event also comes when a file opens. Then there is no need to wait.
  documents.onDidChangeContent(({document}) => {
    const known = states.get(document.uri)
    const state = known ?? {}

    clearTimeout(state.timer)
    state.timer = setTimeout(publish, known ? settleMilliseconds : 0, document)
    states.set(document.uri, state)
    // Other files may link to its headings.
    refresh()
  })
  documents.onDidSave(refresh)
  documents.onDidClose(({document: {uri}}) => {
    clearTimeout(states.get(uri)?.timer)
    states.delete(uri)
    void connection.sendDiagnostics({uri, diagnostics: []})
    refresh()
  })

  return refresh

  function refresh(): void {
    clearTimeout(refreshTimer)
    refreshTimer = setTimeout(async () => {
      for (const document of documents.all()) await publish(document)
    }, settleMilliseconds)
  }

  async function publish(document: TextDocument): Promise<void> {
    const {uri, version} = document

    // Not every editor watches files for us.
    files.folders.resetIfStale()

    const file = await files.served(uri)
    const all = file ? [...diagnose(file), ...(await brokenLinks(file, files))] : []
    const diagnostics = all.filter(({code}) => !file?.options.ignoreWarnings?.includes(`${code}`))
    const sent = JSON.stringify([version, diagnostics])
    const state = states.get(uri)

    if (!state || documents.get(uri) !== document || document.version !== version) return
    if (state.sent === sent && state.folder === file?.folder) return

    Object.assign(state, {sent, folder: file?.folder})
    await connection.sendDiagnostics({uri, version, diagnostics})
  }
}
