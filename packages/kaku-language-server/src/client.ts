// The features give their richest answers. These functions reduce them to what a client says it takes.
import type {
  ClientCapabilities,
  CodeAction,
  Command,
  DocumentSymbol,
  MarkupContent,
  MarkupKind,
  SymbolInformation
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

export function asActions(
  actions: Array<CodeAction>,
  capabilities: ClientCapabilities
): Array<CodeAction | Command> {
  return takesActions(capabilities)
    ? actions
    : actions.map(({title, edit}) => ({title, command: applyFix, arguments: [edit]}))
}
