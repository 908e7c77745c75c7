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
import {type Page, pageOf} from './page.js'
import {loadOptions, reasonOf} from './settings.js'
import {symbolsOf} from './symbols.js'

// Longer than the gaps in a burst of keystrokes.
const settleMilliseconds = 150

/** Serve the client that the command line names, as with `--stdio`. */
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
  let canAsk = false
  let initial: unknown

  connection.onInitialize(({capabilities, initializationOptions, rootUri, workspaceFolders}) => {
    const uri = workspaceFolders?.[0]?.uri ?? rootUri

    root = uri?.startsWith('file:') ? fileURLToPath(uri) : undefined
    canAsk = !!capabilities.workspace?.configuration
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
    withPage(textDocument.uri, (page) => complete(page, position))
  )
  connection.onHover(({textDocument, position}) =>
    withPage(textDocument.uri, (page) => hover(page, position))
  )
  connection.onDocumentSymbol(({textDocument}) => withPage(textDocument.uri, symbolsOf))
  connection.onDocumentFormatting(({textDocument}) => withPage(textDocument.uri, formatEdits))
  connection.onCodeAction(({textDocument, range}) =>
    withPage(textDocument.uri, (page, given) => quickFixes(page, diagnosticsOf(page, given), range))
  )

  // This also comes when a document opens, which need not wait.
  documents.onDidChangeContent(({document: {uri}}) =>
    schedule(uri, timers.has(uri) ? settleMilliseconds : 0)
  )
  documents.onDidClose(({document: {uri}}) => {
    clearTimeout(timers.get(uri))
    timers.delete(uri)
    latest.delete(uri)
    void connection.sendDiagnostics({uri, diagnostics: []})
  })

  // A config module can fail at any time, as in a timer.
  process.on('uncaughtException', (error) => showError(`Kaku: ${reasonOf(error)}`))
  documents.listen(connection)
  connection.listen()

  function configure(sent: unknown): void {
    const asked =
      sent === undefined && canAsk
        ? connection.workspace.getConfiguration('kaku').catch(() => undefined)
        : sent

    options = Promise.resolve(asked).then((settings) =>
      loadOptions({...(initial as object), ...(settings as object)}, root, showError)
    )
    for (const uri of documents.keys()) schedule(uri, 0)
  }

  function schedule(uri: string, delay: number): void {
    const publish = (page: Page, given: Options): Promise<void> =>
      connection.sendDiagnostics({
        uri,
        version: page.document.version,
        diagnostics: diagnosticsOf(page, given)
      })

    clearTimeout(timers.get(uri))
    timers.set(uri, setTimeout(withPage, delay, uri, publish))
  }

  function diagnosticsOf(page: Page, given: Options): Array<Diagnostic> {
    const {uri, version} = page.document
    const known = latest.get(uri)
    const diagnostics =
      known?.version === version && known.options === given ? known.diagnostics : diagnose(page)

    latest.set(uri, {version, options: given, diagnostics})
    return diagnostics
  }

  async function withPage<Result>(
    uri: string,
    use: (page: Page, given: Options) => Result
  ): Promise<Result | undefined> {
    const given = await options
    const document = documents.get(uri)
    return document && use(await pageOf(document, given), given)
  }

  function showError(message: string): void {
    void connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message
    })
  }
}
