import type {Node, Nodes, Root, RootContent} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'
import {util} from 'prettier'
import {SKIP, visit} from 'unist-util-visit'

/**
 * What is kept from Prettier: tags in a line of text and blocks with other Kaku, all blocks with Kaku,
 * or also those whose text could turn into some.
 */
export type Caution = 'blocks' | 'lookalikes' | 'tags'

interface Range {
  start: number
  end: number
  isBlock: boolean
}

const inlineType = /^(?:image|kaku(?:Audio|Group|Tag|Video)|link)$/
const lookalike = /(?:^|\s)[?<{+](?:\s|$)|\([a-z][a-z\d-]*:/i

/** Put words and comments in the place of Kaku. `unmask` gives nothing if Prettier has lost one. */
export function mask(
  text: string,
  tree: Root,
  caution: Caution
): {masked: string; unmask(formatted: string): string | undefined} {
  const typed = new Map<string, string>()
  const lines = `${text}\n`
  let word = 'K'
  let masked = ''
  let from = 0

  while (new RegExp(`[(-]${word}\\d`).test(text)) word += 'K'

  for (const range of groupsOf(tree).flatMap((group) => rangesOf(group, caution))) {
    const {start, isBlock} = range
    // The markers of emphasis around a block are in no node.
    const end = isBlock ? lines.indexOf('\n', range.end - 1) : range.end
    const source = text.slice(start, end)
    const name = `${word}${typed.size}`
    // As wide as the tag, so that lines wrap and tables align as they would around it.
    const standIn = isBlock
      ? `<!--${name}-->`
      : `(${name.padEnd(util.getStringWidth(source) - 2, 'x')})`

    typed.set(standIn, source)
    masked += text.slice(from, start) + standIn
    from = end
  }

  return {
    masked: masked + text.slice(from),
    unmask(formatted) {
      const left = new Set(typed.keys())
      const result = formatted.replace(
        new RegExp(`<!--${word}\\d+-->|\\(${word}\\d+x*\\)`, 'g'),
        (standIn) => (left.delete(standIn) ? (typed.get(standIn) as string) : standIn)
      )

      return left.size === 0 ? result : undefined
    }
  }
}

/** The outermost blocks, together where Kaku touches another, as the pieces of a split paragraph do. */
function groupsOf({children}: Root): Array<Array<RootContent>> {
  const groups: Array<Array<RootContent>> = []

  for (const [index, block] of children.entries()) {
    const before = children[index - 1]
    const touches =
      before && Number(block.position?.start.line) <= Number(before.position?.end.line) + 1

    if (touches && (holdsKaku(block) || groups.at(-1)?.some(holdsKaku))) groups.at(-1)?.push(block)
    else groups.push([block])
  }

  return groups
}

function rangesOf(group: Array<RootContent>, caution: Caution): Array<Range> {
  const root: Root = {type: 'root', children: group}
  const tags: Array<Range> = []
  let isWhole =
    (caution !== 'tags' && holdsKaku(root)) || (caution === 'lookalikes' && holdsLookalike(root))

  visit(root, (node, _, parent) => {
    if (!isOwn(node)) return undefined

    const {start, end} = node.position as NonNullable<Node['position']>
    const isInLine =
      inlineType.test(node.type) &&
      start.line === end.line &&
      !/^(?:blockquote|listItem|root)$/.test(parent?.type ?? '')

    if (isInLine) tags.push({start: Number(start.offset), end: Number(end.offset), isBlock: false})
    else isWhole = true
    return SKIP
  })

  if (!isWhole) return tags

  const {offset = 0, column = 1} = group[0]?.position?.start ?? {}
  return [
    {start: offset - column + 1, end: Number(group.at(-1)?.position?.end.offset), isBlock: true}
  ]
}

export function isOwn(node: Nodes): boolean {
  return node.type.startsWith('kaku') || (node.type !== 'delete' && !!node.data?.kaku)
}

/** Whether text in a node could become Kaku if its lines were wrapped in another way. */
export function holdsLookalike(node: Nodes): boolean {
  return node.type === 'text'
    ? lookalike.test(node.value)
    : 'children' in node && node.children.some(holdsLookalike)
}
