import {loadOptions} from 'kaku-language-server/settings'
import markdownItKaku from 'markdown-it-kaku'
import {type ExtensionContext, window, workspace} from 'vscode'
import {readSettings} from './settings.js'

/** What VS Code's Markdown preview asks of an extension. */
export interface Preview {
  extendMarkdownIt<Parser extends object>(md: Parser): Parser
}

export async function activate(context: ExtensionContext): Promise<Preview> {
  // The preview works without the server, and does not wait for it.
  import('./client.js')
    .then(({startClient}) => startClient(context))
    .catch((error: unknown) => window.showErrorMessage(`Kaku cannot start its server: ${error}`))

  // The server reports what is wrong with these.
  const {dialect, disable, labels, tags, extras} = await loadOptions(
    readSettings(),
    workspace.workspaceFolders?.[0]?.uri.fsPath,
    () => undefined
  )

  return {
    extendMarkdownIt(md) {
      markdownItKaku(md, {dialect, disable, labels, tags, extras})
      return md
    }
  }
}
