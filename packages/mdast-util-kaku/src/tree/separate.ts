import {isBlockElement, withLineEndings} from 'kaku-language'
import type {Nodes, RootContent} from 'mdast'
import type {ElementData, LooseNode} from '../types.js'
import {isFlow, kakuRole} from './roles.js'

/**
 * Put line endings between the blocks in Kaku's nodes, so that a search index does not read
 * `? tea : leaf` as `tealeaf`. `kakuHandlers` does that too; this is for a host that takes no handlers.
 *
 * It changes the tree in place, by adding `kakuLabel` nodes, also among the entries of a list. So call
 * it last, on a tree that becomes HTML and is not written back.
 */
export function separateWords(tree: Nodes): undefined {
  const node = tree as LooseNode
  // Hosts make the id of a heading from its text, so that must stay as it is.
  if (!node.children || node.type === 'heading') return

  for (const child of node.children) separateWords(child)
  if (kakuRole(node))
    node.children = withLineEndings(tagNameOf(node) ?? '', node.children, isBlock, lineEnding)
}

function tagNameOf({data}: LooseNode): string | undefined {
  return (data as ElementData | undefined)?.hName
}

function isBlock(node: LooseNode): boolean {
  return isFlow(node) || isBlockElement(tagNameOf(node) ?? '')
}

function lineEnding(): RootContent {
  return {type: 'kakuLabel', value: '\n'}
}
