import {resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {reasonOf} from 'kaku-markup/disk'
import {
  type ClientCapabilities,
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments
} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {Files} from './files.js'
import {Folders} from './folders.js'
import {publishDiagnostics} from './publisher.js'
import {answerRequests} from './requests.js'
import {pathOf} from './source-file.js'

/**
 * Start the language server in this process. It runs until the editor ends it.
 *
 * @throws If `process.argv` names no channel: `--stdio`, `--node-ipc`, `--socket` or `--pipe`.
 */
export function startServer(): undefined {
  const connection: Connection = createConnection()
  const documents = new TextDocuments(TextDocument)
  const folders = new Folders(settingsOf, (message) => show(MessageType.Error, message))
  const files = new Files(folders, (message) => show(MessageType.Warning, message))
  let client: ClientCapabilities = {}
  /** The section `kaku` from the initialization options, and from the last change that came with one. */
  let initial: object | undefined
  let pushed: object | undefined

  documents.onDidOpen(({document}) => files.add(document))
  documents.onDidClose(({document}) => files.remove(document))

  const refresh = publishDiagnostics(connection, documents, files)

  connection.onInitialize(({capabilities, initializationOptions, rootUri, workspaceFolders}) => {
    client = capabilities
    initial = initializationOptions?.kaku ?? initializationOptions
    folders.roots = pathsOf(workspaceFolders ?? [{uri: rootUri ?? ''}])

    return {
      serverInfo: {name: 'kaku-language-server'},
      capabilities: answerRequests(connection, client, files)
    }
  })

  connection.onInitialized(() => {
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      // A link can name any file.
      void connection.client.register(DidChangeWatchedFilesNotification.type, {
        watchers: [{globPattern: '**/*'}]
      })
    }

    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
        const gone = pathsOf(removed)
        folders.roots = [...folders.roots.filter((root) => !gone.includes(root)), ...pathsOf(added)]
        reconfigure()
      })
    }
  })

  connection.onDidChangeWatchedFiles(refresh)
  connection.onDidChangeConfiguration(({settings}) => {
    pushed = settings?.kaku
    reconfigure()
  })

  // The user's config can throw later, as from a timer. That must not end the server.
  process.on('uncaughtException', (error) => show(MessageType.Error, `Kaku: ${reasonOf(error)}`))
  documents.listen(connection)
  connection.listen()

  function reconfigure(): void {
    folders.reset()
    refresh()
  }

  async function settingsOf(root: string | undefined): Promise<Record<string, unknown>> {
    const item = {section: 'kaku', ...(root && {scopeUri: pathToFileURL(root).href})}
    const mustAsk = !pushed && client.workspace?.configuration
    const asked = mustAsk && (await connection.workspace.getConfiguration(item).catch(() => ({})))

    return {...initial, ...pushed, ...asked}
  }

  function show(type: MessageType, message: string): void {
    void connection.sendNotification(ShowMessageNotification.type, {type, message})
  }
}

function pathsOf(folders: Array<{uri: string}>): Array<string> {
  return folders.flatMap(({uri}) => pathOf(uri) ?? []).map((path) => resolve(path))
}
