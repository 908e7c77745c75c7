import type {Nodes, Parents} from 'mdast'
import {visit} from 'unist-util-visit'
import type {FoldingRange} from 'vscode-languageserver'
import {parse} from './parse.js'
import {perVersion, rangeOf} from './source-file.js'

const kakuBlock = /^kaku(?:Definition|Task)List$/
const markdownBlock = /^(?:blockquote|code|heading|html|list|listItem|table)$/

/** What can be folded. In Markdown that is only Kaku's own blocks, as the editor folds the rest. */
export const foldsOf = perVersion((file): Array<FoldingRange> => {
  // By first line. An editor shows one fold there, so a first item with children replaces its list.
  const folds = new Map<number, FoldingRange>()

  visit(parse(file).tree, (node, index = 0, parent) => {
    const isKaku = 'long' in node || kakuBlock.test(node.type)
    if (!parent || !(isKaku || (file.kind === 'kaku' && markdownBlock.test(node.type)))) return

    const startLine = rangeOf(file, node.position).start.line
    const {line, character} = rangeOf(file, lastNodeOf(node, index, parent).position).end
    const endLine = character === 0 ? line - 1 : line

    if (endLine > startLine) folds.set(startLine, {startLine, endLine})
  })

  return [...folds.values()]
})

/** A heading folds its section, which ends with the list item or long form that it is in. */
function lastNodeOf(node: Nodes, index: number, {children}: Parents): Nodes {
  if (node.type !== 'heading') return node

  let last = index

  for (let next = children[last + 1]; next; next = children[++last + 1]) {
    if (next.type === 'heading' && next.depth <= node.depth) break
  }

  return children[last] as Nodes
}
