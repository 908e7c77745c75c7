import {isBlockElement, withLineEndings} from 'kaku-language'
import type {Nodes, RootContent} from 'mdast'
import type {ElementData, LooseNode} from '../types.js'
import {isFlow, isSeparator, kakuRole} from './roles.js'

/**
 * Put line endings between the blocks in Kaku's nodes, so that a search index does not read `? tea : leaf`
 * as `tealeaf`. They are `kakuLabel` nodes, also among the entries of a list. It changes the tree in place.
 */
export function separateWords(tree: Nodes): undefined {
  separate(tree as LooseNode, false)
}

/** @param isInText Whether the host puts no white space around the node, as in a table's cell. */
function separate(node: LooseNode, isInText: boolean): void {
  // Hosts make the id of a heading from its text, so that must stay as it is.
  if (!node.children || node.type === 'heading') return

  const isOurs = !!kakuRole(node)
  const holdsText = !isOurs && !flowHolders.includes(node.type)

  for (const child of node.children) separate(child, holdsText)
  // With words in only one child, as in a figure with a caption, there is nothing to keep apart.
  if (!isOurs || (!isInText && node.children.filter(hasWords).length < 2)) return

  const children = node.children.filter((child) => !isSeparator(child))
  const outerName = isInText ? tagNameOf(node) : undefined
  node.children = withLineEndings(outerName ?? '', children, isBlock, lineEnding)
}

const flowHolders = ['blockquote', 'footnoteDefinition', 'listItem', 'root']

function hasWords({value, children}: LooseNode): boolean {
  return !!value?.trim() || !!children?.some(hasWords)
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
