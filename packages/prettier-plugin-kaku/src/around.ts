import type {Options} from 'kaku-markup'
import {readTree, toText} from 'kaku-markup/editor'
import type {Root} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'
import {format, type ParserOptions} from 'prettier'
import {visit} from 'unist-util-visit'
import {type Caution, holdsLookalike, isOwn, mask} from './mask.js'

const cautions: Array<Caution> = ['tags', 'blocks', 'lookalikes']

/**
 * Have Prettier format a file around its Kaku, which it would take for Markdown. It is given as much as
 * keeps the Kaku the same: wrapping can put a `?` or a lone tag where it means something else.
 *
 * @returns Nothing if the file holds no Kaku, and Prettier makes none of it.
 */
export async function formatAround(
  text: string,
  suite: Options,
  given: ParserOptions
): Promise<string | undefined> {
  const tree = treeOf(text, suite)
  if (!tree || !(holdsKaku(tree) || holdsLookalike(tree))) return undefined

  const {parser, plugins} = given
  // Those for the code in fences too, but none that is about the file as a whole.
  const style = Object.fromEntries(
    Object.entries(given).filter(
      ([name, value]) =>
        typeof value !== 'object' &&
        typeof value !== 'function' &&
        !/^(?:range|cursor|original|ast|endOfLine)|Pragma$/.test(name)
    )
  )
  const expected = kakuIn(tree)

  for (const caution of cautions) {
    const {masked, unmask} = mask(text, tree, caution)
    const result = unmask(await format(masked, {...style, parser, plugins}))
    const after = result === undefined ? undefined : treeOf(result, suite)

    if (after && kakuIn(after) === expected) return masked === text ? undefined : result
  }

  return text
}

/** Missing for MDX that cannot be parsed, which is then Prettier's alone. */
function treeOf(text: string, suite: Options): Root | undefined {
  try {
    return readTree(text, {...suite, gfm: suite.gfm ?? true}).tree
  } catch (error) {
    if (error instanceof Error && 'line' in error) return undefined
    throw error
  }
}

/** Each of Kaku's nodes, with its words and what it stands in. */
function kakuIn(tree: Root): string {
  const found: Array<string> = []

  visit(tree, (node, _, parent) => {
    if (isOwn(node)) {
      found.push(parent?.type ?? '', node.type, toText(node).replace(/\s/g, ''))
    }
  })

  return found.join('\n')
}
