import type {Warning} from 'kaku-language'

const delimiterRow = /^[ \t>]*(?=.*\|)\|?[ \t]*:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)*\|?$/

export const tableWarning: Warning = {
  ruleId: 'table-without-gfm',
  reason: 'This table is a paragraph of pipes, since GFM is off; pass `--gfm`, or set `gfm: true`'
}

/** In the text of a paragraph: the line, from 0, where GFM would start a table, or `-1`. */
export function tableLineIn(text: string): number {
  if (!text.includes('|')) return -1

  const lines = text.split('\n')
  return lines.findIndex(
    (line, index) => line.includes('|') && delimiterRow.test(lines[index + 1]?.trimEnd() ?? '')
  )
}
