// Without GFM, bare addresses and tables are text. Written back as they were typed, they mean the
// same with GFM and without.
import type {Literal, Table, TableCell} from 'mdast'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Info, State, Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import {visit} from 'unist-util-visit'

/** A cell's content, and the pipes and padding around it. */
interface TypedCell {
  before: string
  content: string
  after: string
}

const delimiterRows = new WeakMap<object, string>()
const typedCells = new WeakMap<TableCell, TypedCell>()

export function asTypedFromMarkdown(source: string): FromMarkdownExtension {
  return {
    enter: {
      literalAutolink(token) {
        this.enter({type: 'bareAddress', value: this.sliceSerialize(token)} as never, token)
      }
    },
    exit: {
      literalAutolink(token) {
        this.exit(token)
      },
      tableDelimiterRow(token) {
        const table = this.stack.findLast(({type}) => type === 'table')
        if (table) delimiterRows.set(table, this.sliceSerialize(token))
      }
    },
    transforms: [
      (tree) =>
        visit(tree, 'tableCell', (cell) => void typedCells.set(cell, readCell(cell, source)))
    ]
  }
}

export const bareAddressToMarkdown = {
  handlers: {bareAddress: (node: Literal) => node.value}
} as ToMarkdownExtension

export const typedTableToMarkdown: ToMarkdownExtension = {handlers: {table: writeTable}}

function readCell({position, children}: TableCell, source: string): TypedCell {
  const start = children[0]?.position?.start.offset ?? position?.end.offset
  const end = children.at(-1)?.position?.end.offset ?? start

  return {
    before: source.slice(position?.start.offset, start),
    content: source.slice(start, end),
    after: source.slice(end, position?.end.offset)
  }
}

function writeTable(table: Table, _: unknown, state: State, info: Info): string {
  const exit = state.enter('table')
  const [head, ...body] = table.children.map((row) =>
    row.children
      .map((cell) => {
        const {before, content, after} = typedCells.get(cell) as TypedCell
        const text = state.handle(cell, row, state, info)
        // A cell is escaped as if after a pipe, so at the start of a line it could open a block.
        const needsPipe = !before && text !== content && !/^\p{L}/u.test(text)
        return (needsPipe ? '| ' : before) + text + after
      })
      .join('')
      .trimEnd()
  )

  exit()
  return [head, delimiterRows.get(table)?.trimEnd(), ...body].join('\n')
}
