import {check} from 'kaku-markup'
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range
} from 'vscode-languageserver'
import {isBefore, type OpenFile, rangeOf} from './open-file.js'
import {reasonOf} from './settings.js'

/** The warnings of a file, each with its fixes in `data`, or one error if it cannot be parsed. */
export function diagnose(file: OpenFile): Array<Diagnostic> {
  try {
    return check(file.document.getText(), file.options).map(
      ({place, reason, ruleId, expected}) => ({
        range: rangeOf(file, place),
        severity: DiagnosticSeverity.Warning,
        code: ruleId,
        source: 'kaku',
        message: reason,
        data: expected
      })
    )
  } catch (error) {
    const {place} = error as {place?: Parameters<typeof rangeOf>[1]}
    return [
      {
        range: rangeOf(file, place),
        severity: DiagnosticSeverity.Error,
        source: 'kaku',
        message: reasonOf(error)
      }
    ]
  }
}

/** The fixes for the warnings that touch a range. It takes our own diagnostics, as some clients drop `data`. */
export function quickFixes(
  {document}: OpenFile,
  diagnostics: Array<Diagnostic>,
  {start, end}: Range
): Array<CodeAction> {
  return diagnostics
    .filter(({range}) => !isBefore(range.end, start) && !isBefore(end, range.start))
    .flatMap((diagnostic) =>
      ((diagnostic.data ?? []) as Array<string>).map((newText) => {
        const typed = document.getText(diagnostic.range).trim()

        return {
          title: newText ? `Replace \`${typed}\` with \`${newText}\`` : `Remove \`${typed}\``,
          kind: CodeActionKind.QuickFix,
          diagnostics: [diagnostic],
          isPreferred: true,
          edit: {changes: {[document.uri]: [{range: diagnostic.range, newText}]}}
        }
      })
    )
}
