import type {Root, RootContent} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'

const ignoreComment = /^(?:<!--|\/\*)\s*prettier-ignore(?:-(start|end))?\s*(?:-->|\*\/)$/

/**
 * Group the outermost blocks that must be hidden from Prettier together. These are a block with Kaku
 * and its neighbours with no blank line between, and a `prettier-ignore` comment and what it covers.
 *
 * @param joined The blocks that belong to the one before them in any case.
 */
export function groupsOf(
  {children}: Root,
  joined: ReadonlySet<RootContent>
): Array<Array<RootContent>> {
  const groups: Array<Array<RootContent>> = []
  const comments = children.map(ignoreCommentOf)
  let lastIgnored = -1
  let groupHoldsKaku = false

  for (const [index, block] of children.entries()) {
    const before = children[index - 1]
    const touches =
      before && Number(block.position?.start.line) <= Number(before.position?.end.line) + 1
    const hasKaku = holdsKaku(block)

    if (index <= lastIgnored || joined.has(block) || (touches && (hasKaku || groupHoldsKaku))) {
      groups.at(-1)?.push(block)
      groupHoldsKaku ||= hasKaku
    } else {
      groups.push([block])
      groupHoldsKaku = hasKaku
    }

    if (index < lastIgnored) continue
    if (comments[index] === 'next') lastIgnored = index + 1
    if (comments[index] === 'start') lastIgnored = comments.indexOf('end', index)
  }

  return groups
}

/** `next`, `start` or `end` for one of Prettier's comments, in HTML's syntax or in MDX's. */
export function ignoreCommentOf(block: RootContent): string | undefined {
  const match = block.type !== 'code' && 'value' in block && ignoreComment.exec(block.value.trim())
  return match ? (match[1] ?? 'next') : undefined
}
