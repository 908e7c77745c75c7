// The markup of a component's key becomes a prop, where only JSX can stand.
import type {Definition, Nodes, Root} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'
import {visit} from 'unist-util-visit'
import {inlineElements, isJsxElement} from './print.js'

const printable = new Set<string>([
  'image',
  'link',
  'mdxTextExpression',
  'text',
  ...Object.keys(inlineElements)
])

/** The definitions of a page, by their identifiers. The first of each counts. */
export function definitionsIn(tree: Root): Map<string, Definition> {
  const definitions = new Map<string, Definition>()

  visit(tree, 'definition', (node) => {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node)
  })

  return definitions
}

/**
 * Make inline nodes fit for JSX, in place. A reference gets its URL. What JSX cannot say, such as a footnote, becomes text.
 *
 * @returns The nodes that have become text.
 */
export function fitForJsx(
  root: Nodes,
  text: string,
  definitions: Map<string, Definition>
): Array<Nodes> {
  const lost: Array<Nodes> = []

  visit(root, (node) => {
    if (node.type === 'linkReference' || node.type === 'imageReference') {
      const {url, title} = definitions.get(node.identifier) ?? {}
      Object.assign(node, {type: node.type === 'linkReference' ? 'link' : 'image', url, title})
    } else if (
      !printable.has(node.type) &&
      !isJsxElement(node) &&
      !kakuRole(node) &&
      node.position
    ) {
      const value = text.slice(node.position.start.offset, node.position.end.offset)
      lost.push(Object.assign(node, {type: 'text', value, children: []}))
    }
  })

  return lost
}
