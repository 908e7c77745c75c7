// GFM's tables, as micromark reads them:
//
//   table     = row delimiter row*       the first two have as many cells
//   row       = '|'? cell ('|' cell)* '|'?
//   delimiter = a row of `:?-+:?`, with a pipe or a colon in it
//
// The engine's own rule differs: it wants a pipe in the first row, takes `1. a | b` for a row and
// not for an item, and takes the pipe of `\\|` for an escaped one.
import type {MarkdownExit, StateBlock, StateCore} from 'markdown-exit/core'

const cell = /(?!$)((?:[^\\|]+|\\.?)*)\|?/gs
const loneHtmlTag = /^<\/?[a-z][a-z\d-]*(?:\s[^<>]*|\/)?>[ \t]*$/i
const alignments: Record<string, string> = {':-': 'left', '-:': 'right', '::': 'center'}
/** A table ends when its short rows need more empty cells than this, which keeps the HTML linear. */
const mostEmptyCells = 65_536

export function tables(md: MarkdownExit): void {
  md.block.ruler.at('table', table, {alt: ['paragraph', 'reference']})
  md.core.ruler.after('inline', 'gfm_table_code', unescapePipes)
}

function table(state: StateBlock, line: number, endLine: number, silent?: boolean): boolean {
  const first = state.src[(state.bMarks[line + 1] as number) + (state.tShift[line + 1] as number)]
  if (line + 1 >= endLine || (first !== '|' && first !== '-' && first !== ':')) return false

  const delimiter = lineAt(state, line + 1)
  if (!/[|:]/.test(delimiter) || /[^|:\- \t]/.test(delimiter)) return false

  const columns = cellsOf(delimiter)
  const isUnderText =
    silent || (state.tokens.at(-1)?.type === 'paragraph_close' && !state.isEmpty(line - 1))
  if (
    columns.length === 0 ||
    !columns.every((text) => /^:?-+:?$/.test(text)) ||
    columns.length !== cellsOf(lineAt(state, line)).length ||
    !isRow(state, line + 1, endLine, 'paragraph') ||
    !isRow(state, line, endLine, isUnderText ? 'paragraph' : 'table')
  )
    return false
  if (silent) return true

  const opener = state.push('table_open', 'table', 1)
  let emptyCells = 0

  state.push('thead_open', 'thead', 1)
  pushRow(state, line, 'th', columns)
  state.push('thead_close', 'thead', -1)

  for (state.line = line + 2; emptyCells <= mostEmptyCells; state.line++) {
    if (state.line >= endLine || !isRow(state, state.line, endLine, 'table')) break
    if (state.line === line + 2) state.push('tbody_open', 'tbody', 1)
    emptyCells += pushRow(state, state.line, 'td', columns)
  }

  if (state.line > line + 2) state.push('tbody_close', 'tbody', -1)
  state.push('table_close', 'table', -1)
  opener.map = [line, state.line]
  return true
}

/**
 * Whether a line is in the container and starts no other block.
 *
 * @param above What it follows. Under a paragraph, `2. a` starts no list and `<b>` no HTML.
 */
function isRow(
  state: StateBlock,
  line: number,
  endLine: number,
  above: 'paragraph' | 'table'
): boolean {
  const {parentType} = state
  const indent = (state.sCount[line] as number) - state.blkIndent
  if (state.isEmpty(line) || indent < 0 || indent > 3) return false
  if (above === 'table' && loneHtmlTag.test(lineAt(state, line))) return false

  state.parentType = above
  const startsBlock = state.md.block.ruler
    .getRules('blockquote')
    .some((rule) => rule(state, line, endLine, true))
  state.parentType = parentType
  return !startsBlock
}

/** @returns How many cells the row lacks. */
function pushRow(state: StateBlock, line: number, tag: string, columns: Array<string>): number {
  const cells = cellsOf(lineAt(state, line))

  state.push('tr_open', 'tr', 1).map = [line, line + 1]

  for (const [index, column] of columns.entries()) {
    const align = alignments[`${column[0]}${column.at(-1)}`]

    state.push(`${tag}_open`, tag, 1).attrs = align ? [['align', align]] : null
    Object.assign(state.push('inline', '', 0), {content: cells[index] ?? '', children: []})
    state.push(`${tag}_close`, tag, -1)
  }

  state.push('tr_close', 'tr', -1)
  return Math.max(columns.length - cells.length, 0)
}

function lineAt({src, bMarks, eMarks, tShift}: StateBlock, line: number): string {
  return src.slice((bMarks[line] as number) + (tShift[line] as number), eMarks[line])
}

function cellsOf(row: string): Array<string> {
  return Array.from(trim(row).replace(/^\|/, '').matchAll(cell), (match) => trim(`${match[1]}`))
}

/** Unlike `String#trim`, it keeps a no-break space. */
function trim(text: string): string {
  return /[^ \t](?:.*[^ \t])?/s.exec(text)?.[0] ?? ''
}

/** Code has no escapes, but in a cell `` `a \| b` `` still shows as `a | b`. */
function unescapePipes({tokens}: StateCore): void {
  for (const [index, {type}] of tokens.entries()) {
    if (type !== 'th_open' && type !== 'td_open') continue

    for (const token of tokens[index + 1]?.children ?? []) {
      if (token.type === 'code_inline') token.content = token.content.replaceAll('\\|', '|')
    }
  }
}
