import type {Nodes, Root, RootContent} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'
import {visit} from 'unist-util-visit'
import {joinImageClasses, logWarnings, resolveFiles} from '../after-parse.js'
import {calloutsToAsides} from '../asides.js'
import {markComponents, takesMarks} from '../component-marks.js'
import {toMdx} from '../mdx.js'
import type {Site} from '../site.js'
import {readWithRemark} from './read.js'
import {applyFeatures} from './text.js'
import type {Satteri, SourceFile} from './types.js'

/** The top-level blocks that each parser has found on the same lines. `ours` are remark's. */
interface Group {
  lastLine: number
  theirs: Array<RootContent>
  ours: Array<RootContent>
}

/**
 * The top-level blocks of a file: remark's where they hold Kaku, and else Sätteri's, from `root`.
 *
 * @returns Nothing if the file has no Kaku.
 */
export async function mergeBlocks(
  root: Root,
  source: SourceFile,
  satteri: Satteri,
  site: Site
): Promise<Array<RootContent> | undefined> {
  const {tree, file} = await readWithRemark(root, source, site.options)
  const groups = groupByLines(root.children, tree.children)
  const withKaku = new Set(
    groups.filter(({ours}) => source.dialect === 'kaku' || ours.some(isKaku))
  )

  if (source.path) resolveFiles(tree, file, site)
  logWarnings(tree, file, site)
  if (withKaku.size === 0) return undefined

  for (const group of withKaku) {
    const part: Root = {type: 'root', children: group.ours}
    applyFeatures(part, source, satteri)
    group.ours = part.children
  }

  tree.children = [...withKaku].flatMap(({ours}) => ours)
  joinImageClasses(tree)
  calloutsToAsides(tree, source.path, site)
  if (takesMarks(source.path, site)) markComponents(tree, site)

  const imports = source.sourceFormat === 'mdx' ? toMdx(tree, root.children, site, false) : []

  visit(tree, adaptToSatteri)
  imports.forEach(adaptToSatteri)
  return [
    ...groups.flatMap((group) => (withKaku.has(group) ? group.ours : group.theirs)),
    ...imports
  ]

  /** Without GFM, `~text~` is Kaku too. */
  function isKaku(node: Nodes): boolean {
    return holdsKaku(node) || (source.features.gfm === false && holdsStrikethrough(node))
  }
}

function holdsStrikethrough(node: Nodes): boolean {
  return node.type === 'delete' || ('children' in node && node.children.some(holdsStrikethrough))
}

/**
 * Cut a file at the lines where both parsers end a block. A long form is one block of ours and
 * several of theirs, and a paragraph with a figure in it is one of theirs and three of ours.
 */
function groupByLines(theirs: Array<RootContent>, ours: Array<RootContent>): Array<Group> {
  const groups: Array<Group> = []
  const isOurs = new Set(ours)
  const firstLine = (node: Nodes): number => node.position?.start.line ?? 0

  for (const node of [...theirs, ...ours].sort((a, b) => firstLine(a) - firstLine(b))) {
    if (firstLine(node) > (groups.at(-1)?.lastLine ?? -1))
      groups.push({lastLine: firstLine(node), theirs: [], ours: []})

    const group = groups.at(-1) as Group
    const {line = 0, column} = node.position?.end ?? {}
    group[isOurs.has(node) ? 'ours' : 'theirs'].push(node)
    group.lastLine = Math.max(group.lastLine, column === 1 ? line - 1 : line)
  }

  return groups
}

/** Change a node that Sätteri would turn into other HTML than remark does. */
function adaptToSatteri(node: Nodes): undefined {
  // Sätteri makes a `div` of a node that it does not know if its `value` is empty, as a label's can be.
  if (node.type === 'kakuLabel') Object.assign(node, {type: 'text'})
  // A link with a block in it gets a `div`, which is a paragraph with an `hName`: `- [(quote: a author: b)](/c)`.
  // Sätteri unwraps every paragraph in a tight item, so another type keeps the `div`.
  if (node.type === 'paragraph' && node.data && 'hName' in node.data)
    Object.assign(node, {type: 'kakuPart'})
  // Starlight's aside is a paragraph with an `hName` too, so an item with a callout must be loose, or Sätteri would unwrap it.
  if (node.type === 'listItem' && node.children.some(({type}) => type === 'containerDirective'))
    node.spread = true
  // Drop the ESTree of an expression. Sätteri parses that itself, and would throw when it copies a `1n` in `data` as JSON.
  if (node.data && 'estree' in node.data) node.data = undefined
}
