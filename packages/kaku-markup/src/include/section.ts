// A section is a heading, and all after it up to the next heading of its level or a higher one.
import {percentDecode} from 'kaku-language'
import type {Heading, Node, Parents, Root, RootContent} from 'mdast'
import {visit} from 'unist-util-visit'
import {type Anchors, anchorsIn} from '../check/anchors.js'
import {IncludeError} from './read.js'

const anchorsByTree = new WeakMap<Root, Anchors>()

/**
 * The nodes of the section whose heading has an id, as `check --links` knows the ids.
 *
 * @throws If there is no such heading, with the nearest ids.
 */
export function sectionOf(tree: Root, fragment: string): Array<RootContent> {
  const id = percentDecode(fragment)
  const anchors = anchorsByTree.get(tree) ?? anchorsIn(tree, {})
  const headings = new Map<number | undefined, [Heading, Parents]>()

  anchorsByTree.set(tree, anchors)
  // Find the heading by its line, since the position of a typed `{#id}` is that of some text inside it.
  visit(tree, 'heading', (node, _, parent) => {
    const {first, last} = linesOf([node])
    for (let line = first; parent && line <= last; line++) headings.set(line, [node, parent])
  })

  const anchor = anchors.get(id) ?? anchorsIn(tree, {headingIds: 'original'}).get(id)
  const [heading, parent] = headings.get(anchor?.position?.start.line) ?? []

  if (!heading || !parent) {
    const ids = [...anchors]
      .filter(([, {isGuess, position}]) => !isGuess && headings.has(position?.start.line))
      .map(([known]) => known)
    const list = nearest(id, ids).map((known) => `\`#${known}\``)
    const help =
      list.length > 0
        ? `the nearest ${list.length > 1 ? 'are' : 'is'} ${list.join(', ')}`
        : 'it has no headings'

    throw new IncludeError('include-missing', `there is no heading \`#${id}\`; ${help}`)
  }

  // In a long form, labels hold the line endings between blocks. They are no part of the file's text.
  const siblings = (parent.children as Array<RootContent>).filter(({type}) => type !== 'kakuLabel')
  const rest = siblings.slice(siblings.indexOf(heading) + 1)
  const end = rest.findIndex((node) => node.type === 'heading' && node.depth <= heading.depth)

  return [heading, ...(end < 0 ? rest : rest.slice(0, end))]
}

/** The first and the last line of some siblings. */
export function linesOf(nodes: Array<Node>): {first: number; last: number} {
  return {first: nodes[0]?.position?.start.line ?? 0, last: nodes.at(-1)?.position?.end.line ?? 0}
}

/** The three ids that share the most pairs of letters with `typed`, for their length. */
function nearest(typed: string, ids: Array<string>): Array<string> {
  const text = ` ${typed.toLowerCase()} `
  const likeness = (id: string): number => {
    const pairs = Array.from(` ${id}`.split(''), (letter, index) => letter + (id[index] ?? ' '))
    return pairs.filter((pair) => text.includes(pair)).length / (pairs.length + text.length)
  }

  return ids.toSorted((left, right) => likeness(right) - likeness(left)).slice(0, 3)
}
