import stringWidth from 'string-width'
import {childOf, hasType, type Span} from '../safe-edit/document.js'
import type {Context} from '../safe-edit/draft.js'
import {type Change, replace} from '../safe-edit/edits.js'
import type {Range} from '../safe-edit/ranges.js'

/** Line up the pipes of a table. Only padding changes, so no edit names the text of a cell. */
export function alignTable(table: Span, {text, protectedIn}: Context): Array<Change> {
  const lines = table.children
    .flatMap(({children}) => children)
    .filter(({type}) => type === 'tableRow')
  // A protected line, such as `{% for a in b %}` or its body, is not aligned.
  const rows = lines
    .filter(({start}) => protectedIn(start).length === 0)
    .map((row) => ({
      row,
      cells: row.children
        .filter((child) => hasType(child, 'tableHeader', 'tableData'))
        .map(contentOf)
    }))
  const delimiterRow = childOf(table, 'tableHead', 'tableDelimiterRow') as Span
  // Prettier and remark centre and pad in their own ways, and either will do.
  if (isAligned([...lines, delimiterRow].map(({start, end}) => text.slice(start, end)))) return []

  // Protected lines stay as typed, so no column gets narrower than what they were lined up with.
  const typedDelimiters =
    rows.length < lines.length
      ? text.slice(delimiterRow.start, delimiterRow.end).match(/[:-]+/g)
      : []
  const aligns = table.token._align ?? []
  const widths: Array<number> = aligns.map((align, column) =>
    Math.max(
      align === 'none' ? 1 : align === 'center' ? 3 : 2,
      typedDelimiters?.[column]?.length ?? 0
    )
  )

  for (const {cells} of rows) {
    for (const [column, cell] of cells.entries()) {
      widths[column] = Math.max(widths[column] ?? 1, widthOf(cell))
    }
  }

  const delimiters = aligns.map((align, column) => {
    const left = align === 'left' || align === 'center' ? ':' : ''
    const right = align === 'right' || align === 'center' ? ':' : ''
    return `${left}${'-'.repeat(Number(widths[column]) - `${left}${right}`.length)}${right}`
  })

  return [[...rows.flatMap(pad), replace(delimiterRow, `| ${delimiters.join(' | ')} |`)]]

  /** Rewrite what lies between the texts of a row's cells: pipes and spaces. */
  function pad({row, cells}: {row: Span; cells: Array<Range>}): Change {
    const edits: Change = []
    let start = row.start
    let padding = ''

    for (const [column, cell] of cells.entries()) {
      const spare = Number(widths[column]) - widthOf(cell)
      const align = aligns[column]
      const before = align === 'right' ? spare : align === 'center' ? Math.ceil(spare / 2) : 0

      padding += `| ${' '.repeat(before)}`

      if (cell.start < cell.end) {
        edits.push(replace({start, end: cell.start}, padding))
        padding = ''
        start = cell.end
      }

      padding += ' '.repeat(spare - before + 1)
    }

    return [...edits, replace({start, end: row.end}, `${padding}|`)]
  }

  /** In columns of an editor, of which `茶` takes two. */
  function widthOf({start, end}: Range): number {
    return stringWidth(text.slice(start, end))
  }

  function contentOf(cell: Span): Range {
    const {start, end} = childOf(cell, 'tableContent') ?? {start: 0, end: 0}
    return {start, end: start + text.slice(start, end).replace(/(?<![ \t])[ \t]+$/, '').length}
  }
}

/** Whether each row has its pipes in the same columns, with a space after the first. */
function isAligned(rows: Array<string>): boolean {
  const shapes = rows.map((row) =>
    row
      .split(/(?<!\\)\|/)
      .map((cell) => stringWidth(cell))
      .join()
  )
  return new Set(shapes).size === 1 && rows.every((row) => row.startsWith('| '))
}
