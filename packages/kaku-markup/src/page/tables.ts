import type {PageWarning} from './hooks.js'

const reason =
  'This table is a paragraph of pipes, since GFM is off; pass `--gfm`, or set `gfm: true`'

/** The warning for a paragraph that GFM would read as a table, given its source and where that starts. */
export function tableWarning(text: string, line: number, column = 1): PageWarning | undefined {
  const lines = text.includes('|') ? text.split('\n') : []
  const head = lines.findIndex(
    (row, index) => row.includes('|') && isDelimiterRow(lines[index + 1] ?? '')
  )

  return head < 0 ? undefined : {ruleId: 'table-without-gfm', reason, line: line + head, column}
}

/** Whether a line is the row under a table's head, such as `| --- | :-: |`. */
function isDelimiterRow(line: string): boolean {
  const cells = line
    .trimEnd()
    .replace(/^[ \t>]*\|?|\|$/g, '')
    .split('|')
  return line.includes('|') && cells.every((cell) => /^:?-+:?$/.test(cell.trim()))
}
