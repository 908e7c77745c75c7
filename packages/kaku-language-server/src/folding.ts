import type {Nodes, Parents} from 'mdast'
import {visit} from 'unist-util-visit'
import type {FoldingRange} from 'vscode-languageserver'
import {parse} from './parse.js'
import {perVersion, rangeOf} from './source-file.js'

type Types = Array<Nodes['type']>

const kakuBlocks: Types = ['kakuDefinitionList', 'kakuTaskList']
const markdownBlocks: Types = ['blockquote', 'code', 'heading', 'html', 'list', 'listItem', 'table']

/** What can be folded. In Markdown that is only Kaku's own blocks, as the editor folds the rest. */
export const foldsOf = perVersion((file): Array<FoldingRange> => {
  // An editor shows one fold for each first line. So the fold of a list's first item replaces that of the list.
  const folds = new Map<number, FoldingRange>()

  visit(parse(file).tree, (node, index = 0, parent) => {
    const isKaku = 'long' in node || kakuBlocks.includes(node.type)
    if (!parent || !(isKaku || (file.kind === 'kaku' && markdownBlocks.includes(node.type)))) return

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

  const next = children.findIndex(
    (other, at) => at > index && other.type === 'heading' && other.depth <= node.depth
  )
  // The white space that Kaku puts between the blocks of a long form has no position.
  return children.findLast(({position}, at) => position && (next < 0 || at < next)) ?? node
}
