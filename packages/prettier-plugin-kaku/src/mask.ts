import type {Node, Nodes, Root, RootContent} from 'mdast'
import {util} from 'prettier'
import {SKIP, visit} from 'unist-util-visit'
import {groupsOf, ignoreCommentOf} from './groups.js'

interface Range {
  start: number
  end: number
  isBlock: boolean
}

const inlineType = /^(?:image|kaku(?:Audio|Group|Tag|Video)|link)$/

/**
 * Put a word in the place of each tag in a line of text, and a comment in the place of each block that
 * holds other Kaku or is in `kept`. `unmask` gives nothing if Prettier has lost one.
 */
export function mask(
  text: string,
  tree: Root,
  kept: ReadonlySet<RootContent>
): {masked: string; unmask(formatted: string): string | undefined} {
  const typed = new Map<string, string>()
  const lines = `${text}\n`
  let word = 'K'
  let masked = ''
  let from = 0

  while (new RegExp(`[(-]${word}\\d`).test(text)) word += 'K'

  for (const range of groupsOf(tree).flatMap((group) => rangesOf(group, kept))) {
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

function rangesOf(group: Array<RootContent>, kept: ReadonlySet<RootContent>): Array<Range> {
  const root: Root = {type: 'root', children: group}
  const tags: Array<Range> = []
  let isWhole = group.some((block) => kept.has(block))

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

  // In MDX, Prettier misses a `prettier-ignore` comment that touches a line of text.
  if (tags.length > 0 && group.some(ignoreCommentOf)) isWhole = true
  if (!isWhole) return tags

  const {offset = 0, column = 1} = group[0]?.position?.start ?? {}
  return [
    {start: offset - column + 1, end: Number(group.at(-1)?.position?.end.offset), isBlock: true}
  ]
}

function isOwn(node: Nodes): boolean {
  return node.type.startsWith('kaku') || (node.type !== 'delete' && !!node.data?.kaku)
}
