import type {PageWarning} from './hooks.js'

// The row under a table's head, such as `| --- | :-: |`.
const delimiterRow = /^[ \t>]*(?=.*\|)\|?[ \t]*:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)*\|?$/
const reason =
  'This table is a paragraph of pipes, since GFM is off; pass `--gfm`, or set `gfm: true`'

/** The warning for a paragraph that GFM would read as a table, given its source and where that starts. */
export function tableWarning(text: string, line: number, column = 1): PageWarning | undefined {
  const lines = text.includes('|') ? text.split('\n') : []
  const head = lines.findIndex(
    (row, index) => row.includes('|') && delimiterRow.test(lines[index + 1]?.trimEnd() ?? '')
  )

  return head < 0 ? undefined : {ruleId: 'table-without-gfm', reason, line: line + head, column}
}
