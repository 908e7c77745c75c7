import {type ExtensionContext, workspace} from 'vscode'
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  TransportKind
} from 'vscode-languageclient/node'
import {readSettings} from './settings.js'

/** Start the server. All its settings pass through `readSettings`, which enforces workspace trust. */
export async function startClient(context: ExtensionContext): Promise<void> {
  const client = new LanguageClient(
    'kaku',
    'Kaku',
    {module: context.asAbsolutePath('server.cjs'), transport: TransportKind.stdio},
    {
      documentSelector: ['kaku', 'markdown', 'mdx'].flatMap((language) =>
        ['file', 'untitled'].map((scheme) => ({language, scheme}))
      ),
      middleware: {workspace: {configuration: () => [readSettings()]}}
    }
  )
  const send = (): Promise<void> =>
    client.sendNotification(DidChangeConfigurationNotification.type, {
      settings: {kaku: readSettings()}
    })

  context.subscriptions.push(
    client,
    workspace.onDidGrantWorkspaceTrust(send),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('kaku') && send())
  )
  await client.start()
}
