import {loadOptions} from 'kaku-language-server/settings'
import markdownItKaku from 'markdown-it-kaku'
import {type ExtensionContext, window, workspace} from 'vscode'
import {readSettings} from './settings.js'

/** What VS Code's Markdown preview asks of an extension. */
export interface Preview {
  extendMarkdownIt<Parser extends object>(md: Parser): Parser
}

/**
 * Called by VS Code when the first Kaku or Markdown file opens. A failure is shown, not thrown.
 *
 * @param context Where the extension's files are, and what to dispose of at the end.
 * @returns The plugin for the Markdown preview.
 */
export async function activate(context: ExtensionContext): Promise<Preview> {
  // The preview works without the server, and does not wait for it.
  import('./client.js')
    .then(({startClient}) => startClient(context))
    .catch((error: unknown) => window.showErrorMessage(`Kaku cannot start its server: ${error}`))

  // Errors in the settings are ignored here, as the server shows them.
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
