import {outline, type Tag, type TagAtCursor, tagAround} from 'kaku-language'
import {splitSource} from 'kaku-markup/editor'
import type {Nodes} from 'mdast'
import {kakuValues} from 'mdast-util-kaku'
import type {Position} from 'vscode-languageserver'
import {parse} from './parse.js'
import {isBefore, perVersion, rangeOf, type SourceFile} from './source-file.js'

/** What is around the cursor. Each index counts from the start of the file. */
export interface Cursor {
  text: string
  index: number
  inTag: TagAtCursor | undefined
  /** The innermost long form around the cursor, and the keys that it already has. */
  inForm: {tag: Tag; given: Set<string>} | undefined
}

// A line ending that no short tag crosses: before a blank line, an item, a heading or a table row.
const blockEdge = /\n(?=[ \t>]*(?:[\n|#]|[-+*?][ \t]|\d+[.)][ \t]))/g

// remark-math's types are not among those of mdast.
const literalTypes: Array<Nodes['type'] | 'inlineMath' | 'math'> = [
  'html',
  'inlineCode',
  'inlineMath',
  'math'
]

const edgesOf = perVersion(({document}) =>
  Array.from(document.getText().matchAll(blockEdge), (match) => match.index)
)

/** What is around a position, or nothing in code, maths, raw HTML and front matter. */
export function cursorAt(file: SourceFile, position: Position): Cursor | undefined {
  const {document, settings, options, kind} = file
  const text = document.getText()
  const index = document.offsetAt(position)
  const {tree} = parse(file)
  const end = edgesOf(file).find((edge) => edge >= index) ?? text.length
  let start = edgesOf(file).findLast((edge) => edge < index) ?? 0
  let inForm: Cursor['inForm']

  if (index < splitSource(text).matter.length) return undefined

  for (const node of nodesAround(file, tree, position)) {
    const range = rangeOf(file, node.position)
    const isLiteral = literalTypes.includes(node.type)

    if (node.type === 'code' || (isLiteral && isBefore(position, range.end))) return undefined
    if (!('long' in node) || range.start.line === position.line) continue

    const {name = '', keys = {}} = kakuValues(node, options) ?? {}
    const tag = settings.tags.get(name)

    inForm = tag && {tag, given: new Set(Object.keys(keys))}
    // Skip the long form's first line: `(quote:` there would look like an unclosed short tag.
    start = Math.max(start, document.offsetAt({line: range.start.line + 1, character: 0}))
  }

  const found = tagAround(
    outline(text.slice(start, end), settings, {mdx: kind === 'mdx'}),
    index - start
  )
  return {
    text,
    index,
    inForm,
    inTag: found && {...found, start: start + found.start, valueStart: start + found.valueStart}
  }
}

/** The nodes in `parent` that hold a position or end at it, from the outermost in. */
function nodesAround(file: SourceFile, parent: Nodes, position: Position): Array<Nodes> {
  return ('children' in parent ? parent.children : []).flatMap((node) => {
    const {start, end} = rangeOf(file, node.position)
    const holds = isBefore(start, position) && !isBefore(end, position)

    return holds ? [node, ...nodesAround(file, node, position)] : []
  })
}
