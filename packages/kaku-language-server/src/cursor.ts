import {outline, type Tag, type TagAtCursor, tagAround} from 'kaku-language'
import {kakuValues} from 'mdast-util-kaku'
import {visit} from 'unist-util-visit'
import type {Position} from 'vscode-languageserver'
import {isBefore, type OpenFile, rangeOf, treeOf} from './open-file.js'

/** What is around the cursor. Each index counts from the start of the file. */
export interface Cursor {
  text: string
  index: number
  inTag: TagAtCursor | undefined
  /** The innermost long form around the cursor, and the keys that it already has. */
  inForm: {tag: Tag; given: Set<string>} | undefined
}

// A line ending that no short tag crosses: before a blank line, an item, a heading or a table row.
const blockEdge = /(?:\r\n?|\n)(?=[ \t>]*(?:[\r\n|#]|[-+*?][ \t]|\d+[.)][ \t]))/g

/** What is around a position, or nothing in code, maths, raw HTML and front matter. */
export function cursorAt(file: OpenFile, position: Position): Cursor | undefined {
  const {document, settings, options, kind} = file
  const text = document.getText()
  const index = document.offsetAt(position)
  const tree = treeOf(file)
  const edges = [...text.matchAll(blockEdge)].map((match) => match.index)
  const end = edges.find((edge) => edge >= index) ?? text.length
  let start = edges.findLast((edge) => edge < index) ?? 0
  let inForm: Cursor['inForm']
  let isLiteral =
    /^\ufeff?(?:---|\+\+\+)/.test(text) &&
    isBefore(position, rangeOf(file, tree?.children[0]?.position).start)

  visit(tree ?? {type: 'root' as const, children: []}, (node) => {
    const range = rangeOf(file, node.position)
    if (!isBefore(range.start, position) || isBefore(range.end, position)) return

    if (/^(?:code|html|inlineCode|inlineMath|math)$/.test(node.type))
      isLiteral ||= node.type === 'code' || isBefore(position, range.end)
    if (!('long' in node) || range.start.line === position.line) return

    const {name = '', keys = {}} =
      kakuValues(node, {tags: options.tags, extras: options.extras}) ?? {}
    const tag = settings.tags.get(name)

    inForm = tag && {tag, given: new Set(Object.keys(keys))}
    // Skip the long form's first line: `(quote:` there would look like an unclosed short tag.
    start = Math.max(start, document.offsetAt({line: range.start.line + 1, character: 0}))
  })

  if (isLiteral) return undefined

  const found = tagAround(
    outline(text.slice(start, end).replaceAll('\r', ' '), settings, {mdx: kind === 'mdx'}),
    index - start
  )
  return {
    text,
    index,
    inForm,
    inTag: found && {...found, start: start + found.start, valueStart: start + found.valueStart}
  }
}
