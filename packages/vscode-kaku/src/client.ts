import {type ExtensionContext, Uri, workspace} from 'vscode'
import {
  DidChangeConfigurationNotification,
  DocumentSymbolRequest,
  LanguageClient,
  type Middleware,
  type StaticFeature,
  TransportKind
} from 'vscode-languageclient/node'
import {registerFormatter} from './formatter.js'
import {readSettings} from './settings.js'

const selectorOf = (...languages: Array<string>) =>
  languages.flatMap((language) => ['file', 'untitled'].map((scheme) => ({language, scheme})))

// VS Code knows the language `mdx` only from another extension.
const plainMdx = {language: 'plaintext', scheme: 'file', pattern: '**/*.mdx'}

const middleware: Middleware = {
  workspace: {
    // All the server's settings pass through `readSettings`, which enforces workspace trust.
    configuration: ({items}) =>
      items.map(({scopeUri}) => readSettings(scopeUri ? Uri.parse(scopeUri) : undefined))
  },
  // With quick suggestions on, VS Code asks at each word as if the user had. `(a` must stay prose.
  async provideCompletionItem(document, position, context, token, next) {
    const setting = workspace.getConfiguration('editor', document).get('quickSuggestions')
    const other = typeof setting === 'object' ? (setting as {other?: unknown}).other : setting
    const before = document.lineAt(position).text.slice(0, position.character)
    const isProse = document.languageId !== 'kaku' && /\(\p{L}+$/u.test(before)

    return isProse && other && other !== 'off'
      ? undefined
      : next(document, position, context, token)
  }
}

/** Start the server, and connect it to `.kaku`, Markdown and MDX files. */
export async function startClient(context: ExtensionContext): Promise<void> {
  const client = new LanguageClient(
    'kaku',
    'Kaku',
    {module: context.asAbsolutePath('server.cjs'), transport: TransportKind.stdio},
    {documentSelector: [...selectorOf('kaku', 'markdown', 'mdx'), plainMdx], middleware}
  )
  // Announce a change with no settings in it, which makes the server ask for those of each folder.
  const announce = (): Promise<void> =>
    client.sendNotification(DidChangeConfigurationNotification.type, {settings: null})

  client.registerFeature(leaveMarkdownItsOwn(client))
  context.subscriptions.push(
    client,
    registerFormatter(client),
    workspace.onDidGrantWorkspaceTrust(announce),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('kaku') && announce())
  )
  await client.start()
}

/**
 * Markdown has its outline and its formatter already. Beside ours, VS Code would show two outlines,
 * and format with neither. So the client must not offer these two for every file that it serves.
 */
function leaveMarkdownItsOwn(client: LanguageClient): StaticFeature {
  return {
    preInitialize(capabilities) {
      capabilities.documentFormattingProvider = false
      capabilities.documentSymbolProvider = false
    },
    initialize() {
      const feature = client.getFeature(DocumentSymbolRequest.method)
      feature.register({id: 'kaku', registerOptions: {documentSelector: selectorOf('kaku')}})
    },
    fillClientCapabilities: () => undefined,
    getState: () => ({kind: 'static'}),
    clear: () => undefined
  }
}
