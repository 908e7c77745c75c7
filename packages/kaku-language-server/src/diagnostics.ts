import {visit} from 'unist-util-visit'
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range
} from 'vscode-languageserver'
import {failureOf, reasonOf} from './guard.js'
import {parse} from './parse.js'
import {type Place, perVersion, rangeOf, type SourceFile, touches} from './source-file.js'

type Offered = Diagnostic & {suggestion?: string | undefined}

/** The warnings about a file's own text, each with its fix in `data`, and an error if it cannot be parsed. */
export const diagnose = perVersion((file): Array<Offered> => {
  const {tree, warnings, error} = parse(file)
  const diagnostics = warnings.map(
    ({place, reason, ruleId, expected, suggestion}): Offered => ({
      ...warning(rangeOf(file, place), ruleId, reason),
      data: expected,
      suggestion
    })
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

/** The fixes and suggestions for the warnings that touch a range. It looks at our own, as some clients drop `data`. */
export function quickFixes(file: SourceFile, range: Range): Array<CodeAction> {
  const {document} = file

  return diagnose(file)
    .filter((diagnostic) => touches(diagnostic.range, range))
    .flatMap((diagnostic) =>
      ((diagnostic.data ?? [diagnostic.suggestion ?? []].flat()) as Array<string>).map(
        (newText) => {
          const typed = document.getText(diagnostic.range).trim()

          return {
            title: newText ? `Replace \`${typed}\` with \`${newText}\`` : `Remove \`${typed}\``,
            kind: CodeActionKind.QuickFix,
            diagnostics: [diagnostic],
            // An editor's "auto fix" applies what is preferred.
            isPreferred: !!diagnostic.data,
            edit: {
              documentChanges: [
                {
                  textDocument: {uri: document.uri, version: document.version},
                  edits: [{range: diagnostic.range, newText}]
                }
              ]
            }
          }
        }
      )
    )
}
