import {spawn} from 'node:child_process'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter
} from 'vscode-jsonrpc/node'
import {root} from './command.js'

export const serverBin = join(root, 'packages/kaku-language-server/bin/kaku-language-server.js')

/** What a full-featured editor says that it takes. */
const modernClient = {
  workspace: {configuration: true, workspaceFolders: true},
  textDocument: {
    codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}},
    completion: {completionItem: {documentationFormat: ['markdown']}},
    documentSymbol: {hierarchicalDocumentSymbolSupport: true},
    hover: {contentFormat: ['markdown']}
  }
}

/**
 * Start the real server in a folder, and talk to it over standard input and output.
 *
 * @param settings The section `kaku`, or a function that gives it for the URI of a workspace folder.
 */
export async function startServer(
  folder,
  settings,
  {capabilities = modernClient, roots = ['']} = {}
) {
  const child = spawn(process.execPath, [serverBin, '--stdio'], {cwd: folder.path()})
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin)
  )
  const uriOf = (name) =>
    name.startsWith('untitled:') ? name : pathToFileURL(folder.path(name)).href
  const waiting = new Map()
  const server = {
    published: [],
    messages: [],
    logged: [],
    applied: [],
    uriOf,
    request: (method, parameters) => connection.sendRequest(method, parameters),
    notify: (method, parameters) => connection.sendNotification(method, parameters),
    ask: (method, name, more) =>
      connection.sendRequest(`textDocument/${method}`, {textDocument: {uri: uriOf(name)}, ...more}),
    next: (name) => new Promise((resolve) => waiting.set(uriOf(name), resolve)),
    /** Gives its diagnostics. */
    open(name, text, languageId = 'plaintext') {
      const diagnostics = server.next(name)
      server.notify('textDocument/didOpen', {
        textDocument: {uri: uriOf(name), languageId, version: 1, text}
      })
      return diagnostics
    },
    stop() {
      connection.dispose()
      child.kill()
    }
  }

  connection.onRequest('workspace/configuration', ({items}) =>
    items.map(
      ({scopeUri}) => (typeof settings === 'function' ? settings(scopeUri) : settings) ?? null
    )
  )
  connection.onRequest('client/registerCapability', () => null)
  connection.onRequest('workspace/applyEdit', ({edit}) => ({applied: !!server.applied.push(edit)}))
  connection.onNotification('window/showMessage', ({message}) => void server.messages.push(message))
  connection.onNotification('window/logMessage', ({message}) => void server.logged.push(message))
  connection.onNotification('textDocument/publishDiagnostics', (parameters) => {
    server.published.push(parameters)
    waiting.get(parameters.uri)?.(parameters.diagnostics)
  })
  connection.listen()

  const answer = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: uriOf(''),
    workspaceFolders: roots.map((name) => ({name, uri: uriOf(name)})),
    capabilities
  })
  server.capabilities = answer.capabilities
  await server.notify('initialized', {})
  return server
}
