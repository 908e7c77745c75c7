import {reasonOf} from 'kaku-markup/disk'
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  type Position,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind
} from 'vscode-languageserver'
import {applyFix, asActions, asHelp, asOutline, asWorkspaceEdit, takesActions} from './client.js'
import {complete, triggerCharacters} from './complete.js'
import {quickFixes} from './diagnostics.js'
import type {Files} from './files.js'
import {foldsOf} from './folding.js'
import {formatEdits} from './format.js'
import {highlightsAt} from './highlight.js'
import {hover} from './hover.js'
import {definitionAt, linksOf} from './links.js'
import {renameEdits} from './rename.js'
import type {SourceFile} from './source-file.js'
import {symbolsOf} from './symbols.js'

/**
 * Give each request of the editor its handler.
 *
 * @returns What to tell the editor that the server can do.
 */
export function answerRequests(
  connection: Connection,
  client: ClientCapabilities,
  files: Files
): ServerCapabilities {
  const hoverFormats = client.textDocument?.hover?.contentFormat
  const noteFormats = client.textDocument?.completion?.completionItem?.documentationFormat

  connection.onCompletion(
    withFile((file, {position, context}) =>
      complete(file, clamp(file, position), context?.triggerCharacter, files, noteFormats)
    )
  )
  connection.onHover(
    withFile((file, {position}) => {
      const help = hover(file, clamp(file, position))
      return help && {contents: asHelp(help.markdown, hoverFormats), range: help.range}
    })
  )
  connection.onDefinition(
    withFile((file, {position}) => definitionAt(file, clamp(file, position), files))
  )
  connection.onDocumentHighlight(
    withFile((file, {position}) => highlightsAt(file, clamp(file, position)))
  )
  connection.onDocumentLinks(withFile((file) => linksOf(file, files)))
  connection.onDocumentSymbol(
    withFile((file) => asOutline(symbolsOf(file), file.document.uri, client))
  )
  // Give no answer if there is nothing to fold, so that the editor goes on folding by indentation.
  connection.onFoldingRanges(withFile((file) => (foldsOf(file)[0] ? foldsOf(file) : undefined)))
  connection.onDocumentFormatting(
    withFile((file) => {
      try {
        return formatEdits(file)
      } catch (error) {
        // A failed request would interrupt each save, so only the log gets the reason.
        connection.console.error(`Kaku cannot format ${file.document.uri}: ${reasonOf(error)}`)
        return []
      }
    })
  )
  connection.onCodeAction(
    withFile((file, {range, context: {only}}) => {
      const isWanted = only?.some((kind) => kind === CodeActionKind.QuickFix || !kind) ?? true
      const clamped = {start: clamp(file, range.start), end: clamp(file, range.end)}

      return isWanted ? asActions(quickFixes(file, clamped), client) : []
    })
  )
  connection.onExecuteCommand(async ({command, arguments: [edit, madeFor] = []}) => {
    const isStale =
      madeFor && (await files.served(madeFor.uri))?.document.version !== madeFor.version
    if (command === applyFix && !isStale) await connection.workspace.applyEdit(edit)
  })
  connection.workspace.onWillRenameFiles(async ({files: renames}) =>
    asWorkspaceEdit(await renameEdits(renames, files), client)
  )

  return {
    textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: true},
    completionProvider: {triggerCharacters},
    hoverProvider: true,
    definitionProvider: true,
    documentHighlightProvider: true,
    documentLinkProvider: {},
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    documentFormattingProvider: true,
    ...(takesActions(client)
      ? {codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix]}}
      : {codeActionProvider: true, executeCommandProvider: {commands: [applyFix]}}),
    workspace: {
      workspaceFolders: {supported: true, changeNotifications: true},
      fileOperations: {willRename: {filters: [{scheme: 'file', pattern: {glob: '**/*'}}]}}
    }
  }

  /** A handler that answers only for a file that we serve. */
  function withFile<Request extends {textDocument: TextDocumentIdentifier}, Result>(
    answer: (file: SourceFile, request: Request) => Promise<Result> | Result
  ): (request: Request) => Promise<Result | undefined> {
    return async (request) => {
      const file = await files.served(request.textDocument.uri)
      return file && answer(file, request)
    }
  }
}

/** The protocol says that a position past the end of a line means the end of that line. */
function clamp({document}: SourceFile, position: Position): Position {
  return document.positionAt(document.offsetAt(position))
}
