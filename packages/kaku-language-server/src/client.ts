// The features give their richest answers. These functions reduce them to what a client says it takes.
import type {
  ClientCapabilities,
  CodeAction,
  Command,
  DocumentSymbol,
  MarkupContent,
  MarkupKind,
  SymbolInformation,
  TextDocumentEdit,
  TextEdit,
  WorkspaceEdit
} from 'vscode-languageserver'

/** The command that applies a fix, for a client that takes no edit in a code action. */
export const applyFix = 'kaku.applyFix'

/** Help as Markdown if that is among the client's formats, and else without its backticks. */
export function asHelp(markdown: string, formats: Array<MarkupKind> | undefined): MarkupContent {
  return formats?.includes('markdown')
    ? {kind: 'markdown', value: markdown}
    : {kind: 'plaintext', value: markdown.replaceAll('`', '')}
}

export function asOutline(
  symbols: Array<DocumentSymbol>,
  uri: string,
  {textDocument}: ClientCapabilities
): Array<DocumentSymbol> | Array<SymbolInformation> {
  return textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
    ? symbols
    : flatten(symbols, undefined)

  function flatten(
    list: Array<DocumentSymbol>,
    containerName: string | undefined
  ): Array<SymbolInformation> {
    return list.flatMap(({name, kind, range, children = []}) => [
      {name, kind, location: {uri, range}, ...(containerName && {containerName})},
      ...flatten(children, name)
    ])
  }
}

export function takesActions({textDocument}: ClientCapabilities): boolean {
  return !!textDocument?.codeAction?.codeActionLiteralSupport
}

/** Edits with the versions that they were made for, if the client takes those. It then refuses any that is stale. */
export function asWorkspaceEdit(
  documentChanges: Array<TextDocumentEdit>,
  {workspace}: ClientCapabilities
): WorkspaceEdit | undefined {
  if (documentChanges.length === 0) return undefined
  if (workspace?.workspaceEdit?.documentChanges) return {documentChanges}

  const changes = documentChanges.map(({textDocument, edits}) => [
    textDocument.uri,
    edits as Array<TextEdit>
  ])
  return {changes: Object.fromEntries(changes)}
}

/** @param actions Each with one of `documentChanges`. */
export function asActions(
  actions: Array<CodeAction>,
  capabilities: ClientCapabilities
): Array<CodeAction | Command> {
  return actions.map((action) => {
    const changes = action.edit?.documentChanges as [TextDocumentEdit]
    const edit = asWorkspaceEdit(changes, capabilities) as WorkspaceEdit

    return takesActions(capabilities)
      ? {...action, edit}
      : {title: action.title, command: applyFix, arguments: [edit, changes[0].textDocument]}
  })
}
