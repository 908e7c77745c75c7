import type {Link, Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'

/** Have links, images and numbered lists written as Kaku, where that can say all that they do. */
export function markAsKaku(tree: Root): void {
  visit(tree, (node) => {
    if (node.data?.kaku) return

    if (node.type === 'list' && node.ordered) {
      node.data = {kaku: {marker: '+'}}
    } else if (node.type === 'image' && !node.title) {
      node.data = {kaku: {name: 'image', attributes: {alt: node.alt ?? ''}}}
    } else if (node.type === 'link' && fitsInTag(node)) {
      node.data = {kaku: {name: 'link', textless: true}}
    }
  })
}

/** A tag with no text shows its address, and one cannot hold a link or end in a break. */
function fitsInTag({children}: Link): boolean {
  return children.length > 0 && children.at(-1)?.type !== 'break' && !children.some(holdsLink)
}

function holdsLink(node: Nodes): boolean {
  return (
    /^(?:link|footnoteReference)/.test(node.type) ||
    ('children' in node && node.children.some(holdsLink))
  )
}
