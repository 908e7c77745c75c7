import {endsEntry, outline, type Settings} from 'kaku-language'
import type {Nodes, Parents} from 'mdast'
import type {Join} from 'mdast-util-to-markdown'
import {kakuRole} from '../tree/roles.js'
import type {ElementData, LooseNode} from '../types.js'
import {lineEndAt, partnerOf} from './escape-inline.js'
import {isLongDefinition} from './lists.js'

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

/**
 * Keep what follows a list of definitions or tasks from becoming a part of it.
 *
 * A `Join` gives the count of blank lines between two blocks, `false` for a comment between them, or `undefined` for the
 * usual. In a tight item, where the usual is no blank line, `? a : b` is followed by:
 *
 * - another list of definitions: `false`, since a blank line would not part the two;
 * - the paragraph `c`, or the link definition `[c]: d`: 1, since either would go on the definition `b`;
 * - the heading `# c`: the usual, since it ends the list by itself.
 */
export function joinEntries(settings: Settings): Join {
  return (left, right, parent, state) => {
    if (kakuRole(left) !== 'list') return undefined
    if (left.type === right.type) return false
    // Indented code would go on the blocks of a definition.
    if (right.type === 'code' && isLongDefinition((left as Parents).children.at(-1)))
      return state.options.fences === false ? false : undefined
    if (right.type !== 'paragraph') return right.type === 'definition' ? 1 : undefined
    // A definition's text cannot continue into a fence, so no blank line is needed. One would make the item loose.
    if (parent.type === 'listItem' && parent.spread === false && endsClosed(left)) return 0

    const text = right.children.map((node) => (node.type === 'text' ? node.value : '_')).join('')
    const isClosed =
      text[0] === '('
        ? partnerOf(outline(text, settings), 0) > 0
        : text.includes(text[0] === '<' ? '>' : '}')
    const line = outline(text.slice(0, lineEndAt(text, 0)), settings)
    // An unclosed opener such as `(quote: a` ends the entry by itself, and needs no blank line.
    return !isClosed && endsEntry(line) ? undefined : 1
  }
}

/** Whether the last definition of a list is blocks, of which the last takes no further line of text. */
function endsClosed(list: Nodes): boolean {
  let last: LooseNode | undefined = (list as Parents).children.at(-1)
  if (!isLongDefinition(last)) return false

  do last = last?.children?.at(-1)
  while (last?.type === 'blockquote' || last?.type === 'list' || last?.type === 'listItem')

  if (last?.type === 'kakuDefinitionList') return endsClosed(last as Nodes)
  return (
    !!last?.long ||
    last?.type === 'code' ||
    last?.type === 'heading' ||
    last?.type === 'thematicBreak'
  )
}

/** Keep a list item tight when its paragraph was split around a holder: reading splits it again. */
export const joinHolders: Join = (left, right, parent) =>
  parent.type === 'listItem' &&
  parent.spread === false &&
  [left, right].every(({type}) => type === 'paragraph') &&
  [left, right].some(isHolder)
    ? 0
    : undefined

/** In the `kaku` dialect, dashes under text are a rule. So they need no blank line, which would make an item loose. */
export const joinRule: Join = (left, right, parent) =>
  parent.type === 'listItem' &&
  parent.spread === false &&
  left.type === 'paragraph' &&
  right.type === 'thematicBreak'
    ? 0
    : undefined

/** Whether a node is a tag or an aside that is written as inline text. */
function isShortTag(node: LooseNode | undefined): boolean {
  return !!node && !node.long && !!kakuRole(node) && kakuRole(node) !== 'list'
}

/** A holder is the `div` that takes the place of a `p` when a link in it has a block inside. */
function isHolder(node: Nodes | undefined): boolean {
  return node?.type === 'paragraph' && (node.data as ElementData | undefined)?.hName === 'div'
}
