// Fumadocs indexes only the types of block that it knows, and cuts their text from the source, tags and all.
// But it takes a node's `data.structuredData` in the place of both.
import type {Nodes} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'
import {toJsx} from 'mdast-util-kaku/mdx'
import {type AnyNode, shownWords, typeSet} from './words.js'

/** The blocks that Fumadocs makes one record of, whatever they hold. */
const records = typeSet('blockquote', 'paragraph', 'table')
const containers = typeSet('footnoteDefinition', 'heading', 'list', 'listItem', 'mdxJsxFlowElement')
const blocks = new Set([...records, ...containers])

/**
 * Give each block that holds Kaku its words for search.
 *
 * @param tags The nodes that were typed as Kaku, since those that are JSX by now do not show it.
 */
export function describeForSearch(tree: AnyNode, tags: Set<AnyNode>, source: string): void {
  const isKaku = (node: AnyNode): boolean => tags.has(node) || isKakuNode(node)
  const holdsKaku = (node: AnyNode): boolean => isKaku(node) || !!node.children?.some(holdsKaku)

  for (const child of tree.children ?? []) visit(child, false)

  function visit(node: AnyNode, isInKaku: boolean): void {
    // Fumadocs indexes a block with no Kaku by itself, even inside a tag. It misses text that is in no block.
    if (!holdsKaku(node) && (!isInKaku || blocks.has(node.type))) return

    if (node.type === 'heading') {
      for (const child of node.children ?? []) trimToWords(child, source)
    } else if (!records.has(node.type) && node.position && holdsBlocks(node)) {
      for (const child of node.children ?? []) visit(child, isKaku(node))
    } else {
      const lines = shownWords(node).split('\n')
      const contents = lines.flatMap((line) =>
        /[\p{L}\p{N}]/u.test(line) ? {content: asMarkdown(line.trim())} : []
      )
      node.data = Object.assign(node.data ?? {}, {structuredData: {contents}})
    }
  }
}

/** The nodes of a tree that were typed as Kaku. */
export function kakuNodesIn(node: AnyNode, found = new Set<AnyNode>()): Set<AnyNode> {
  if (isKakuNode(node) || node.data?.kakuJsx) found.add(node)
  for (const child of node.children ?? []) kakuNodesIn(child, found)
  return found
}

/** A `+` list, whose `data.kaku` has a `marker`, does not count: Fumadocs indexes it as any list. */
function isKakuNode({type, data}: AnyNode): boolean {
  return !!kakuRole({type}) || (!!data?.kaku && !('marker' in data.kaku))
}

/** Whether a node holds blocks of Markdown. The JSX of a tag's image and the note from `unseenWords` do not count. */
function holdsBlocks({children = []}: AnyNode): boolean {
  return children.some(
    (child) => (blocks.has(child.type) && !isKakuNode(child)) || holdsBlocks(child)
  )
}

/**
 * A heading takes no `structuredData`. Of JSX and links in it, Fumadocs keeps the source of their children.
 * So `(kbd: Tab)` becomes JSX, and its label gets the place of `Tab`.
 */
function trimToWords(node: AnyNode, source: string): void {
  const {start, end} = node.position ?? {}

  for (const child of node.children ?? []) {
    if (child.type !== 'kakuLabel') trimToWords(child, source)
    else if (child.value && start && end) {
      const offset = source.indexOf(child.value, source.indexOf(':', start.offset))
      const pointAt = (offset: number) => ({
        line: start.line,
        column: start.column + offset - Number(start.offset),
        offset
      })

      if (offset > 0 && offset < Number(end.offset))
        child.position = {start: pointAt(offset), end: pointAt(offset + child.value.length)}
    }
  }

  // React takes no string as the `style` of JSX.
  if (node.type === 'kakuTag' && !('style' in (node.data?.hProperties ?? {})))
    toJsx(node as Nodes, {})
}

/** The search dialog renders a record as Markdown. `snake_case` needs no backslash, and is found without one. */
function asMarkdown(text: string): string {
  return text.replace(/[\\`*<[]|\b_|_\b/g, '\\$&')
}
