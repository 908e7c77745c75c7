import {reasonOf} from 'kaku-markup/disk'
import {visit} from 'unist-util-visit'
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range
} from 'vscode-languageserver'
import {failureOf} from './guard.js'
import {parse} from './parse.js'
import {type Place, perVersion, rangeOf, type SourceFile, touches} from './source-file.js'

/** The warnings about a file's own text, and an error if it cannot be parsed. */
export const diagnose = perVersion((file): Array<Diagnostic> => {
  const {tree, warnings, error} = parse(file)
  const diagnostics = warnings.map(({place, ruleId, reason}) =>
    warning(rangeOf(file, place), ruleId, reason)
  )

  if (file.options.tags) {
    visit(tree, (node) => {
      const reason = failureOf(node)
      if (reason) diagnostics.push(warning(rangeOf(file, node.position), 'failed-element', reason))
    })
  }

  if (error) {
    const range = rangeOf(file, (error as {place?: Place}).place)
    diagnostics.push({
      ...warning(range, undefined, reasonOf(error)),
      severity: DiagnosticSeverity.Error
    })
  }

  return diagnostics
})

export function warning(range: Range, code: string | undefined, message: string): Diagnostic {
  return {range, severity: DiagnosticSeverity.Warning, code, source: 'kaku', message}
}

/** The fixes and suggestions for the warnings that touch a range. */
export function quickFixes(file: SourceFile, range: Range): Array<CodeAction> {
  const {document} = file
  const textDocument = {uri: document.uri, version: document.version}

  return parse(file).warnings.flatMap(({place, ruleId, reason, expected, suggestion}) => {
    const diagnostic = warning(rangeOf(file, place), ruleId, reason)
    const newText = expected?.[0] ?? suggestion
    if (newText === undefined || !touches(diagnostic.range, range)) return []

    const typed = document.getText(diagnostic.range).trim()
    return {
      title: newText ? `Replace \`${typed}\` with \`${newText}\`` : `Remove \`${typed}\``,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      // An editor's "auto fix" applies what is preferred.
      isPreferred: !!expected,
      edit: {documentChanges: [{textDocument, edits: [{range: diagnostic.range, newText}]}]}
    }
  })
}
