import {fileURLToPath} from 'node:url'
import type {Options} from 'kaku-markup'
import {
  CodeActionKind,
  createConnection,
  type Diagnostic,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments
} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {complete} from './complete.js'
import {diagnose, quickFixes} from './diagnostics.js'
import {formatEdits} from './format.js'
import {hover} from './hover.js'
import {type OpenFile, openFileOf} from './open-file.js'
import {loadOptions, reasonOf} from './settings.js'
import {symbolsOf} from './symbols.js'

// How long typing must pause before the warnings are updated.
const settleMilliseconds = 150

/**
 * Start the language server in this process. It runs until the editor ends it.
 *
 * @throws If `process.argv` names no channel: `--stdio`, `--node-ipc`, `--socket` or `--pipe`.
 */
export function startServer(): undefined {
  const connection = createConnection()
  const documents = new TextDocuments(TextDocument)
  const timers = new Map<string, NodeJS.Timeout>()
  const latest = new Map<
    string,
    {version: number; options: Options; diagnostics: Array<Diagnostic>}
  >()
  let options: Promise<Options> = Promise.resolve({})
  let root: string | undefined
  let canAskForSettings = false
  let initial: unknown

  connection.onInitialize(({capabilities, initializationOptions, rootUri, workspaceFolders}) => {
    const uri = workspaceFolders?.[0]?.uri ?? rootUri

    root = uri?.startsWith('file:') ? fileURLToPath(uri) : undefined
    canAskForSettings = !!capabilities.workspace?.configuration
    initial = initializationOptions?.kaku ?? initializationOptions

    return {
      serverInfo: {name: 'kaku-language-server'},
      capabilities: {
        textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental},
        completionProvider: {triggerCharacters: ['(', '/']},
        codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix]},
        documentFormattingProvider: true,
        documentSymbolProvider: true,
        hoverProvider: true
      }
    }
  })

  connection.onInitialized(() => configure(undefined))
  connection.onDidChangeConfiguration(({settings}) => configure(settings?.kaku))
  connection.onCompletion(({textDocument, position}) =>
    withFile(textDocument.uri, (file) => complete(file, position))
  )
  connection.onHover(({textDocument, position}) =>
    withFile(textDocument.uri, (file) => hover(file, position))
  )
  connection.onDocumentSymbol(({textDocument}) => withFile(textDocument.uri, symbolsOf))
  connection.onDocumentFormatting(({textDocument}) => withFile(textDocument.uri, formatEdits))
  connection.onCodeAction(({textDocument, range}) =>
    withFile(textDocument.uri, (file, given) => quickFixes(file, diagnosticsOf(file, given), range))
  )

  // This event also comes when a file opens. Then there is no timer yet, and no need to wait.
  documents.onDidChangeContent(({document: {uri}}) =>
    schedule(uri, timers.has(uri) ? settleMilliseconds : 0)
  )
  documents.onDidClose(({document: {uri}}) => {
    clearTimeout(timers.get(uri))
    timers.delete(uri)
    latest.delete(uri)
    void connection.sendDiagnostics({uri, diagnostics: []})
  })

  // The user's config can throw later, as from a timer. That must not end the server.
  process.on('uncaughtException', (error) => showError(`Kaku: ${reasonOf(error)}`))
  documents.listen(connection)
  connection.listen()

  function configure(sent: unknown): void {
    const asked =
      sent === undefined && canAskForSettings
        ? connection.workspace.getConfiguration('kaku').catch(() => undefined)
        : sent

    options = Promise.resolve(asked).then((settings) =>
      loadOptions({...(initial as object), ...(settings as object)}, root, showError)
    )
    for (const uri of documents.keys()) schedule(uri, 0)
  }

  function schedule(uri: string, delay: number): void {
    const publish = (file: OpenFile, given: Options): Promise<void> =>
      connection.sendDiagnostics({
        uri,
        version: file.document.version,
        diagnostics: diagnosticsOf(file, given)
      })

    clearTimeout(timers.get(uri))
    timers.set(uri, setTimeout(withFile, delay, uri, publish))
  }

  function diagnosticsOf(file: OpenFile, given: Options): Array<Diagnostic> {
    const {uri, version} = file.document
    const known = latest.get(uri)
    const diagnostics =
      known?.version === version && known.options === given ? known.diagnostics : diagnose(file)

    latest.set(uri, {version, options: given, diagnostics})
    return diagnostics
  }

  async function withFile<Result>(
    uri: string,
    use: (file: OpenFile, given: Options) => Result
  ): Promise<Result | undefined> {
    const given = await options
    const document = documents.get(uri)
    return document && use(await openFileOf(document, given), given)
  }

  function showError(message: string): void {
    void connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message
    })
  }
}
