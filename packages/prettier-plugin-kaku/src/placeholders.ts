import {lastAtMost} from 'kaku-language'
import type {Node, Nodes, Root, RootContent} from 'mdast'
import {util} from 'prettier'
import {SKIP, visit} from 'unist-util-visit'
import {groupsOf, ignoreCommentOf} from './groups.js'

interface Range {
  start: number
  end: number
  isBlock: boolean
}

const inlineTypes: Array<Nodes['type']> = [
  'image',
  'kakuAudio',
  'kakuGroup',
  'kakuTag',
  'kakuVideo',
  'link'
]
const containerTypes: Array<Nodes['type']> = ['blockquote', 'listItem', 'root']

/**
 * Hide Kaku from Prettier behind placeholders. A tag in a line of text becomes a word of its width:
 * `(link: /a)` is `(K0xxxxxx)`. A block with other Kaku, or one in `kept`, becomes `<!--K1-->`.
 *
 * @param unknownForms Long forms of tags that only the site's config knows. Their blocks are hidden whole.
 * @returns The text to format, and `restore`, which gives nothing if Prettier has lost a placeholder.
 */
export function hideKaku(
  text: string,
  tree: Root,
  kept: ReadonlySet<RootContent>,
  unknownForms: Array<Pick<Range, 'end' | 'start'>>
): {hidden: string; restore(formatted: string): string | undefined} {
  const typed = new Map<string, string>()
  const lines = `${text}\n`
  const starts = tree.children.map(({position}) => Number(position?.start.offset))
  const unknown = unknownForms.map(({start, end}) =>
    tree.children.slice(Math.max(lastAtMost(starts, start), 0), lastAtMost(starts, end - 1) + 1)
  )
  const groups = groupsOf(tree, new Set(unknown.flatMap((blocks) => blocks.slice(1))))
  const whole = new Set([...kept, ...unknown.flat()])
  let word = 'K'
  let hidden = ''
  let from = 0

  while (new RegExp(`[(-]${word}\\d`).test(text)) word += 'K'

  for (const range of groups.flatMap((group) => rangesOf(group, whole))) {
    const {start, isBlock} = range
    // Take a block to the end of its line: in `*(quote: a author: b)*`, the last `*` is in no node.
    const end = isBlock ? lines.indexOf('\n', range.end - 1) : range.end
    const source = text.slice(start, end)
    const name = `${word}${typed.size}`
    // As wide as the tag, so that lines wrap and tables align as they would around it.
    const placeholder = isBlock
      ? `<!--${name}-->`
      : `(${name.padEnd(util.getStringWidth(source) - 2, 'x')})`

    typed.set(placeholder, source)
    hidden += text.slice(from, start) + placeholder
    from = end
  }

  return {
    hidden: hidden + text.slice(from),
    restore(formatted) {
      const left = new Set(typed.keys())
      const result = formatted.replace(
        new RegExp(`<!--${word}\\d+-->|\\(${word}\\d+x*\\)`, 'g'),
        (placeholder) =>
          left.delete(placeholder) ? (typed.get(placeholder) as string) : placeholder
      )

      return left.size === 0 ? result : undefined
    }
  }
}

/** What to hide of a group of blocks: each tag, or the whole group if that is not enough. */
function rangesOf(group: Array<RootContent>, kept: ReadonlySet<RootContent>): Array<Range> {
  const root: Root = {type: 'root', children: group}
  const tags: Array<Range> = []
  let isWhole = group.some((block) => kept.has(block))

  visit(root, (node, _, parent) => {
    if (!isKakuNode(node)) return undefined

    const {start, end} = node.position as NonNullable<Node['position']>
    const isInLine =
      inlineTypes.includes(node.type) &&
      start.line === end.line &&
      !containerTypes.includes(parent?.type ?? 'root')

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

function isKakuNode(node: Nodes): boolean {
  return node.type.startsWith('kaku') || (node.type !== 'delete' && !!node.data?.kaku)
}
