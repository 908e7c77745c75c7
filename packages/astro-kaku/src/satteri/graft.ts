import type {Nodes, Root, RootContent} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'
import {visit} from 'unist-util-visit'
import {finish} from '../finish.js'
import type {Site} from '../site.js'
import {type KakuPage, readAgain} from './read.js'
import {rereadText} from './text.js'
import type {Satteri} from './types.js'

interface Stretch {
  last: number
  theirs: Array<RootContent>
  ours: Array<RootContent>
}

/** The blocks of a page: remark's where they hold Kaku, and else Sätteri's own. Nothing if none do. */
export async function graft(
  root: Root,
  page: KakuPage,
  satteri: Satteri,
  site: Site
): Promise<Array<RootContent> | undefined> {
  const {tree, file} = await readAgain(root, page, site.suite)
  const stretches = stretchesOf(root.children, tree.children)
  const own = new Set(stretches.filter(({ours}) => page.dialect === 'kaku' || ours.some(isOurs)))

  finish(tree, file, site)
  if (own.size === 0) return undefined

  return stretches.flatMap((stretch) => {
    if (!own.has(stretch)) return stretch.theirs

    const part: Root = {type: 'root', children: stretch.ours}
    rereadText(part, page, satteri)
    visit(part, toPlain)
    return part.children
  })

  function isOurs(node: Nodes): boolean {
    let found = holdsKaku(node)

    // Without GFM, tildes are Kaku's.
    if (page.features.gfm === false) {
      visit(node, 'delete', () => {
        found = true
      })
    }

    return found
  }
}

/** Cut a page at the lines where both parsers end a block. */
function stretchesOf(theirs: Array<RootContent>, ours: Array<RootContent>): Array<Stretch> {
  const stretches: Array<Stretch> = []
  const blocks = Object.entries({theirs, ours}).flatMap(([side, nodes]) =>
    nodes.map((node) => ({
      node,
      side: side as 'ours' | 'theirs',
      first: node.position?.start.line ?? 0
    }))
  )

  for (const {node, side, first} of blocks.sort((left, right) => left.first - right.first)) {
    if (first > (stretches.at(-1)?.last ?? -1)) stretches.push({last: first, theirs: [], ours: []})

    const stretch = stretches.at(-1) as Stretch
    const {line = first, column = 0} = node.position?.end ?? {}
    stretch[side].push(node)
    stretch.last = Math.max(stretch.last, column === 1 ? line - 1 : line)
  }

  return stretches
}

/** Sätteri takes no text in nodes that it does not know, and parses expressions itself. */
function toPlain(node: Nodes): undefined {
  if (node.type === 'kakuLabel') Object.assign(node, {type: 'text'})
  // It drops any paragraph in a tight item, also the `div` around a link that holds a block.
  if (node.type === 'paragraph' && node.data && 'hName' in node.data)
    Object.assign(node, {type: 'kakuPart'})
  if (node.data && 'estree' in node.data) node.data = undefined
}
