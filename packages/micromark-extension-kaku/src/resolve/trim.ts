import type {Point, Token, TokenizeContext} from 'micromark-util-types'
import {virtualSpace} from '../codes.js'
import {sourceOf} from '../construct/lookahead.js'

/**
 * Cut the spaces and tabs off one side of a `data` token.
 *
 * @returns Whether anything is left.
 */
export function trimData(token: Token, context: TokenizeContext, side: 'end' | 'start'): boolean {
  const source = sourceOf(context, token)
  const step = side === 'start' ? 1 : -1
  let index = side === 'start' ? 0 : source.length - 1

  while (index >= 0 && index < source.length && ' \t\0'.includes(source.charAt(index)))
    index += step

  if (index < 0 || index === source.length) return false
  if (side === 'start') token.start = pointIn(token, context, index)
  else if (index + 1 < source.length) token.end = pointIn(token, context, index + 1)
  return true
}

/** The point `codes` codes into a token of one line. */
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
