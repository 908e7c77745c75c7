import {check} from 'kaku-markup'
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range
} from 'vscode-languageserver'
import {isBefore, type Page, rangeOf} from './page.js'
import {reasonOf} from './settings.js'

/** The warnings of a page, each with its mend in `data`. What keeps it from being read is an error. */
export function diagnose(page: Page): Array<Diagnostic> {
  try {
    return check(page.document.getText(), page.options).map(
      ({place, reason, ruleId, expected}) => ({
        range: rangeOf(page, place),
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
        range: rangeOf(page, place),
        severity: DiagnosticSeverity.Error,
        source: 'kaku',
        message: reasonOf(error)
      }
    ]
  }
}

/** The mends of the warnings that touch a range. Not every client sends the `data` of a diagnostic back. */
export function quickFixes(
  {document}: Page,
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
