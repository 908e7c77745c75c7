import type {MarkdownExit, StateBlock} from 'markdown-exit/core'

/** The engine's own tables, as GFM has them. Use it first, while their rule is still the engine's first. */
export function tables(md: MarkdownExit): void {
  const {ruler} = md.block
  const [table] = ruler.getRules('')

  // In GFM, `1. a | b` is an item and `# a | b` a heading, whatever is under them.
  ruler.disable('table')
  ruler.after('heading', 'gfm_table', gfmTable, {alt: ['paragraph', 'reference']})

  function gfmTable(state: StateBlock, line: number, endLine: number, silent = false): boolean {
    const first = state.tokens.length
    const isTable = !!table?.(state, line, endLine, silent)

    if (isTable) fixCells(state, first)
    return isTable
  }
}

/** The engine aligns a cell with `style`, which sanitisers drop. It also trims no-break and full-width spaces. */
function fixCells({src, bMarks, eMarks, tShift, tokens}: StateBlock, first: number): void {
  let cells: Array<string> = []

  for (const token of tokens.slice(first)) {
    const style = token.attrGet('style')
    const line = token.type === 'tr_open' ? token.map?.[0] : undefined

    if (style) token.attrs = [['align', `${style}`.replace('text-align:', '')]]
    if (token.type === 'inline')
      token.content = cells.shift()?.replaceAll('\\|', '|') ?? token.content
    if (line === undefined) continue

    const row = src.slice(Number(bMarks[line]) + Number(tShift[line]), eMarks[line])
    const hasOddSpace = /[^\S \t]/.test(row)
    cells = hasOddSpace
      ? row
          .replace(/^\|/, '')
          .split(/(?<!\\)\|/)
          .map(trimSpaces)
      : []
  }
}

function trimSpaces(text: string): string {
  return /[^ \t](?:.*[^ \t])?/s.exec(text)?.[0] ?? ''
}
