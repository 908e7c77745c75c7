import {endsEntry, outline, type Settings} from 'kaku-language'
import type {Nodes, Parents} from 'mdast'
import type {Join} from 'mdast-util-to-markdown'
import type {ElementData, LooseNode} from '../types.js'
import {lineEndAt, partnerOf} from './escape-inline.js'

/** In a tight list item, a paragraph and the tags beside it are read as one text. */
export function runsIntoTag(parent: Parents | undefined, index: number): boolean {
  return (
    parent?.type === 'listItem' &&
    !parent.spread &&
    [parent.children[index - 1], parent.children[index + 1]].some(
      (sibling) => isShortTag(sibling) || isHolder(sibling)
    )
  )
}

/** Keep what follows a list of definitions or tasks from becoming a part of it. */
export function joinEntries(settings: Settings): Join {
  return (left, right) => {
    if (left.type !== 'kakuDefinitionList' && left.type !== 'kakuTaskList') return undefined
    if (left.type === right.type) return false
    if (right.type !== 'paragraph') return right.type === 'definition' ? 1 : undefined

    const text = right.children.map((node) => (node.type === 'text' ? node.value : '_')).join('')
    const isClosed =
      text[0] === '('
        ? partnerOf(outline(text, settings), 0) > 0
        : text.includes(text[0] === '<' ? '>' : '}')
    const line = outline(text.slice(0, lineEndAt(text, 0)), settings)
    // An opener with no closer is written as it is, and ends the entry by itself.
    return !isClosed && endsEntry(line) ? undefined : 1
  }
}

/** A paragraph that was split around a link with a block in it needs no blank line to split again. */
export const joinHolders: Join = (left, right, parent) =>
  parent.type === 'listItem' &&
  parent.spread === false &&
  [left, right].every(({type}) => type === 'paragraph') &&
  [left, right].some(isHolder)
    ? 0
    : undefined

function isShortTag(node: LooseNode | undefined): boolean {
  return !!node && !node.long && /^kaku(?!.*List)/.test(node.type)
}

function isHolder(node: Nodes | undefined): boolean {
  return node?.type === 'paragraph' && (node.data as ElementData | undefined)?.hName === 'div'
}
