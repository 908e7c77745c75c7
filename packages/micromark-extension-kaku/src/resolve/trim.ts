import {withoutMarks} from 'kaku-language'
import type {Point, Token, TokenizeContext} from 'micromark-util-types'
import {virtualSpace} from '../codes.js'
import {sourceOf} from '../construct/lookahead.js'

/**
 * Cut the spaces and tabs off one side of a `data` token.
 *
 * @returns Whether anything visible is left.
 */
export function trimData(token: Token, context: TokenizeContext, side: 'end' | 'start'): boolean {
  const source = sourceOf(context, token)
  const start = source.search(/[^ \t\0]/)
  const end = source.search(/[^ \t\0][ \t\0]*$/) + 1

  if (!/[^ \t\0]/.test(withoutMarks(source))) return false
  if (side === 'start') token.start = pointIn(token, context, start)
  else if (end < source.length) token.end = pointIn(token, context, end)
  return true
}

/** The point after the first `codes` codes of a token that has no line ending. */
function pointIn(token: Token, context: TokenizeContext, codes: number): Point {
  const point = {...token.start}
  let left = codes

  for (const chunk of context.sliceStream(token)) {
    const size = typeof chunk === 'string' ? chunk.length : 1
    const taken = Math.min(size, left)

    if (chunk !== virtualSpace) {
      point.column += taken
      point.offset += taken
    }

    if (taken < size) {
      if (typeof chunk === 'string') point._bufferIndex = Math.max(point._bufferIndex, 0) + taken
      break
    }

    left -= size
    point._index++
    point._bufferIndex = -1
  }

  return point
}
