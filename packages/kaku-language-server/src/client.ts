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
  if (textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols
  return symbols.flatMap((symbol) => flatten(symbol))

  function flatten(symbol: DocumentSymbol, containerName = ''): Array<SymbolInformation> {
    const {name, kind, range, children = []} = symbol
    const own = {name, kind, location: {uri, range}, containerName}
    return [own, ...children.flatMap((child) => flatten(child, name))]
  }
}

export function takesActions({textDocument}: ClientCapabilities): boolean {
  return !!textDocument?.codeAction?.codeActionLiteralSupport
}

/** Edits name the version of their document if the client supports that, so that it can refuse a stale edit. */
export function asWorkspaceEdit(
  documentChanges: Array<TextDocumentEdit>,
  {workspace}: ClientCapabilities
): WorkspaceEdit | undefined {
  if (documentChanges.length === 0) return undefined
  if (workspace?.workspaceEdit?.documentChanges) return {documentChanges}

  const changes = documentChanges.map(({textDocument, edits}) => [textDocument.uri, edits])
  return {changes: Object.fromEntries(changes)}
}

/** Code actions, or commands for a client that takes no others. Each action must edit one document. */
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
