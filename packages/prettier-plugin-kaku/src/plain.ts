// Tells the files that plain Prettier can be left alone with. A lookalike is text that could become Kaku
// if its lines were wrapped in another way.
import {findShapeLines, looksLikeKaku, mayLookLikeKaku, rangesOfShapes} from 'kaku-language'
import type {Options} from 'kaku-markup'
import {readExcerpt, splitSource} from 'kaku-markup/editor'
import type {Nodes, Root} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'

/** Whether a file has neither Kaku nor a lookalike. Only the sections that may have one are parsed. */
export function isPlainMarkdown(text: string, options: Options): boolean {
  // MDX can only be read whole.
  if (options.dialect === 'kaku' || options.remarkPlugins?.length) return false
  if (rangesOfShapes(findShapeLines(text)).length > 0) return false

  const excerpt = readExcerpt(splitSource(text), options, mayLookLikeKaku)

  return !excerpt || isPlainTree(excerpt.tree, String(excerpt.file), options)
}

/** Whether the tree of a text has neither Kaku nor a lookalike. */
export function isPlainTree(tree: Root, text: string, options: Options): boolean {
  return !dependsOnKaku(tree, text, options) && !holdsLookalike(tree)
}

/** Whether Prettier may read a file otherwise than Kaku does. In the dialect `kaku`, even `*a*` differs. */
export function dependsOnKaku(tree: Root, text: string, {dialect}: Options): boolean {
  return (
    dialect === 'kaku' ||
    holdsKaku(tree) ||
    holds(tree, ({type, position}) => {
      return type === 'delete' && !text.startsWith('~~', position?.start.offset)
    })
  )
}

export function holdsLookalike(tree: Root): boolean {
  return holds(tree, (node) => node.type === 'text' && looksLikeKaku(node.value))
}

function holds(node: Nodes, test: (node: Nodes) => boolean): boolean {
  return test(node) || ('children' in node && node.children.some((child) => holds(child, test)))
}
