import {outline, type Tag, type TagAtCursor, tagAround} from 'kaku-language'
import {kakuValues} from 'mdast-util-kaku'
import {visit} from 'unist-util-visit'
import type {Position} from 'vscode-languageserver'
import {isBefore, type Page, rangeOf, treeOf} from './page.js'

/** What is around a position. Indices are those of the document. */
export interface Cursor {
  text: string
  index: number
  inTag: TagAtCursor | undefined
  /** The innermost long form that it stands in, with the keys that that has. */
  inForm: {tag: Tag; given: Set<string>} | undefined
}

// A tag wraps, but not over a blank line or into the next item, heading or row.
const blockEdge = /(?:\r\n?|\n)(?=[ \t>]*(?:[\r\n|#]|[-+*?][ \t]|\d+[.)][ \t]))/g

/** @returns Nothing in code, maths, raw HTML and front matter. */
export function cursorAt(page: Page, position: Position): Cursor | undefined {
  const {document, settings, options, kind} = page
  const text = document.getText()
  const index = document.offsetAt(position)
  const tree = treeOf(page)
  const edges = [...text.matchAll(blockEdge)].map((match) => match.index)
  const end = edges.find((edge) => edge >= index) ?? text.length
  let start = edges.findLast((edge) => edge < index) ?? 0
  let inForm: Cursor['inForm']
  let isLiteral =
    /^\ufeff?(?:---|\+\+\+)/.test(text) &&
    isBefore(position, rangeOf(page, tree?.children[0]?.position).start)

  visit(tree ?? {type: 'root' as const, children: []}, (node) => {
    const range = rangeOf(page, node.position)
    if (!isBefore(range.start, position) || isBefore(range.end, position)) return

    if (/^(?:code|html|inlineCode|inlineMath|math)$/.test(node.type))
      isLiteral ||= node.type === 'code' || isBefore(position, range.end)
    if (!('long' in node) || range.start.line === position.line) return

    const {name = '', keys = {}} =
      kakuValues(node, {tags: options.tags, extras: options.extras}) ?? {}
    const tag = settings.tags.get(name)

    inForm = tag && {tag, given: new Set(Object.keys(keys))}
    // Its opening line is no tag that wraps.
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
