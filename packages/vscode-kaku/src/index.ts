import {commands, type ExtensionContext, window} from 'vscode'
import {startClient} from './client.js'
import {FolderOptions} from './folder-options.js'
import {registerMedia} from './media.js'
import {extendPreview} from './preview.js'
import {registerScrollSync} from './scroll-sync.js'

/** What VS Code's Markdown preview asks of an extension. */
export interface Preview {
  extendMarkdownIt<Parser extends object>(md: Parser): Parser
}

/**
 * Called by VS Code once a workspace has a Kaku or Markdown file. A failure is shown, not thrown.
 *
 * @param context Where the extension's files are, and what to dispose of at the end.
 * @returns The plugin for the Markdown preview.
 */
export async function activate(context: ExtensionContext): Promise<Preview> {
  const folders = new FolderOptions(() => commands.executeCommand('markdown.preview.refresh'))

  context.subscriptions.push(folders, registerScrollSync(), registerMedia())
  // The preview works without the server, and does not wait for it.
  startClient(context).catch((error) =>
    window.showErrorMessage(`Kaku cannot start its server: ${error}`)
  )
  await folders.load()

  return {
    extendMarkdownIt(md) {
      extendPreview(md, folders)
      return md
    }
  }
}
