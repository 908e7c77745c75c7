import {Disposable, type DocumentFilter, languages, RelativePattern, workspace} from 'vscode'
import {DocumentFormattingRequest, type LanguageClient} from 'vscode-languageclient/node'

const extensionId = 'kaku.vscode-kaku'

/** Format `.kaku` files, and Markdown only where `editor.defaultFormatter` names this extension. */
export function registerFormatter(client: LanguageClient): Disposable {
  let registration = register()

  return Disposable.from(
    {dispose: () => registration.dispose()},
    workspace.onDidChangeWorkspaceFolders(renew),
    workspace.onDidChangeConfiguration(renew)
  )

  function renew(): void {
    registration.dispose()
    registration = register()
  }

  function register(): Disposable {
    const selector = [{language: 'kaku'}, ...['markdown', 'mdx'].flatMap(whereAsked)]

    return languages.registerDocumentFormattingEditProvider(selector, {
      async provideDocumentFormattingEdits(document, options, token) {
        const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document)
        const {tabSize, insertSpaces} = options
        const request = {textDocument, options: {tabSize, insertSpaces}}

        return client.protocol2CodeConverter.asTextEdits(
          await client.sendRequest(DocumentFormattingRequest.type, request, token)
        )
      }
    })
  }
}

function whereAsked(language: string): Array<DocumentFilter> {
  return [undefined, ...(workspace.workspaceFolders ?? [])].flatMap((folder) => {
    const scope = {languageId: language, ...(folder && {uri: folder.uri})}
    const isAsked =
      workspace.getConfiguration('editor', scope).get('defaultFormatter') === extensionId

    return isAsked ? {language, ...(folder && {pattern: new RelativePattern(folder, '**')})} : []
  })
}
