import {namePattern} from 'kaku-language'
import type {Options} from 'kaku-markup'
import {readExcerpt} from 'kaku-markup/editor'
import type {Nodes, Root, RootContent} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'
import {blocksMissingFrom} from './compare.js'
import {hideKaku} from './placeholders.js'
import {readExactly, readRoughly} from './read.js'

type Format = (text: string) => Promise<string>

/** Keeping one block as typed can harm its neighbour, so a file may need a few tries. */
const mostTries = 4
/** Text that could become Kaku if its lines were wrapped in another way, as in `a ? b : c`. */
const lookalike = new RegExp(String.raw`(?:^|\s)[?<{+](?:\s|$)|\(${namePattern}:`, 'i')
/** In the source: what may be Kaku or a lookalike. A marker that touches a word is neither. */
const suspect = new RegExp(
  String.raw`(?<![\p{L}\d])[?<{+](?![\p{L}\d])|~|&(?:#|lt|quest|plus|lb|lc|lpar|colon)|(?<!\])\(${namePattern}\\?:|\]\((?!https?:)${namePattern}:`,
  'iu'
)

/**
 * Have Prettier format a file around its Kaku, which it would take for Markdown. The result is read
 * again. If it means something else, the blocks that changed stay as typed in the next try.
 *
 * @param format Plain Prettier, without this plugin.
 * @returns The new text, or `text` if no try is safe. Nothing if plain Prettier does no harm.
 */
export async function formatAround(
  text: string,
  options: Options,
  format: Format
): Promise<string | undefined> {
  if (isPlainMarkdown(text, options)) return undefined

  const tree = readExactly(text, options)
  if (!tree) return (await mayHarmRefusedMdx(text, options, format)) ? text : undefined

  const hasKaku = dependsOnKaku(tree, text, options)
  if (!hasKaku && !holdsLookalike(tree)) return undefined

  const kept = new Set<RootContent>()

  for (let tries = 0; tries < mostTries; tries++) {
    const {hidden, restore} = hideKaku(text, tree, kept)
    const result = restore(await format(hidden))
    const after = result === undefined ? undefined : readExactly(result, options)
    const changed = after ? blocksMissingFrom(after, tree) : tree.children.filter(holdsKaku)

    if (after && (hasKaku ? changed.length === 0 : !holdsKaku(after))) {
      return hidden === text ? undefined : result
    }

    if (changed.every((block) => kept.has(block))) break
    for (const block of changed) kept.add(block)
  }

  return text
}

/** Whether a file has neither Kaku nor a lookalike. Only the sections that may have one are parsed. */
function isPlainMarkdown(text: string, options: Options): boolean {
  // MDX can only be read whole.
  if (options.dialect === 'kaku' || options.remarkPlugins?.length) return false

  const excerpt = readExcerpt(text, {...options, gfm: options.gfm ?? true}, (prose) =>
    suspect.test(prose)
  )

  return (
    !excerpt ||
    !(dependsOnKaku(excerpt.tree, String(excerpt.file), options) || holdsLookalike(excerpt.tree))
  )
}

/** Whether MDX that cannot be parsed may hold Kaku, before or after Prettier. */
async function mayHarmRefusedMdx(text: string, options: Options, format: Format): Promise<boolean> {
  const tree = readRoughly(text, options)

  return (
    dependsOnKaku(tree, text, options) ||
    (holdsLookalike(tree) && holdsKaku(readRoughly(await format(text), options)))
  )
}

/** Whether Prettier may read a file otherwise than Kaku does. In the dialect `kaku`, even `*a*` differs. */
function dependsOnKaku(tree: Root, text: string, {dialect}: Options): boolean {
  return (
    dialect === 'kaku' ||
    holdsKaku(tree) ||
    holds(tree, ({type, position}) => {
      return type === 'delete' && !text.startsWith('~~', position?.start.offset)
    })
  )
}

function holdsLookalike(tree: Root): boolean {
  return holds(tree, (node) => node.type === 'text' && lookalike.test(node.value))
}

function holds(node: Nodes, test: (node: Nodes) => boolean): boolean {
  return test(node) || ('children' in node && node.children.some((child) => holds(child, test)))
}
