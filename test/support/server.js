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

/** Start the real server in a folder, and talk to it over standard input and output. */
export async function startServer(folder, settings, program = serverBin) {
  const child = spawn(process.execPath, [program, '--stdio'], {cwd: folder.path()})
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin)
  )
  const uriOf = (name) => (name.includes(':') ? name : pathToFileURL(folder.path(name)).href)
  const waiting = new Map()
  const server = {
    published: [],
    messages: [],
    uriOf,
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

  connection.onRequest('workspace/configuration', () => [settings ?? null])
  connection.onNotification('window/showMessage', ({message}) => void server.messages.push(message))
  connection.onNotification('textDocument/publishDiagnostics', (parameters) => {
    server.published.push(parameters)
    waiting.get(parameters.uri)?.(parameters.diagnostics)
  })
  connection.listen()

  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: uriOf(''),
    capabilities: {workspace: {configuration: true}}
  })
  await server.notify('initialized', {})
  return server
}
