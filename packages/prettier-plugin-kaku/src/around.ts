import {findShapeLines, rangesOfShapes} from 'kaku-language'
import type {Options} from 'kaku-markup'
import {splitSource, unknownLongFormsIn} from 'kaku-markup/editor'
import type {RootContent} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'
import {blocksMissingFrom} from './compare.js'
import {hideKaku} from './placeholders.js'
import {dependsOnKaku, holdsLookalike, isPlainMarkdown, isPlainTree} from './plain.js'
import {readExactly, readRoughly} from './read.js'

type Format = (text: string) => Promise<string>

/** Keeping one block as typed can harm its neighbour, so a file may need a few tries. */
const mostTries = 4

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

  // Prettier would make a table's row of the `)` of a site's own tag.
  const unknown = unknownLongFormsIn(splitSource(text), options)
  if (unknown.length === 0 && isPlainTree(tree, text, options)) return undefined

  const hasKaku = unknown.length > 0 || dependsOnKaku(tree, text, options)
  const kept = new Set<RootContent>()

  for (let tries = 0; tries < mostTries; tries++) {
    const {hidden, restore} = hideKaku(text, tree, kept, unknown)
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

/** Whether MDX that cannot be parsed may hold Kaku, before or after Prettier. */
async function mayHarmRefusedMdx(text: string, options: Options, format: Format): Promise<boolean> {
  const tree = readRoughly(text, options)

  return (
    dependsOnKaku(tree, text, options) ||
    rangesOfShapes(findShapeLines(text)).length > 0 ||
    (holdsLookalike(tree) && holdsKaku(readRoughly(await format(text), options)))
  )
}
