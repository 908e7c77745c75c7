import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import type {Piece} from '../scan/tag.js'
import type {Stray} from '../tokens.js'

/**
 * Consume what a scan has read, from the index `from` on, as one token for each piece.
 * What lies between pieces is `kakuSpace`.
 */
export function factoryPieces(
  context: TokenizeContext,
  effects: Effects,
  ok: State,
  pieces: Array<Piece>,
  from: number,
  strays: Array<Stray> = []
): State {
  let index = from
  let pieceIndex = 0
  let strayIndex = 0
  let piece: Piece
  let chunk: Token | undefined

  return between

  function between(code: Code): State | undefined {
    const next = pieces[pieceIndex]

    if (!next) return ok(code)

    if (index < next.start) {
      piece = {type: 'kakuSpace', start: index, end: next.start}
    } else {
      piece = next
      pieceIndex++
    }

    if (piece.type !== 'kakuMarkup') return plainStart(code)

    effects.enter('kakuMarkup')._kakuKey = piece.key
    chunk = undefined
    return chunkStart(code)
  }

  // micromark finds its lines by tokens that hold one line ending and nothing else.
  function plainStart(code: Code): State | undefined {
    if (index >= piece.end) return between(code)

    if (markdownLineEnding(code)) {
      effects.enter('kakuLineEnding')
      consume(code)
      effects.exit('kakuLineEnding')
      return plainStart
    }

    const owner = piece.type === 'kakuOpener' ? context.events.at(-1)?.[1] : undefined
    effects.enter(piece.type, {_kakuKey: piece.key, _kakuOwner: owner})
    return plainInside(code)
  }

  function plainInside(code: Code): State | undefined {
    if (index === piece.end || markdownLineEnding(code)) {
      effects.exit(piece.type)
      return plainStart(code)
    }

    consume(code)
    return plainInside
  }

  function chunkStart(code: Code): State | undefined {
    chunk = enterTextChunk(effects, chunk)
    return chunkInside(code)
  }

  function chunkInside(code: Code): State | undefined {
    if (index === piece.end) {
      effects.exit('chunkText')
      effects.exit('kakuMarkup')
      return between(code)
    }

    consume(code)
    if (!markdownLineEnding(code)) return chunkInside
    effects.exit('chunkText')
    return chunkStart
  }

  function consume(code: Code): void {
    const stray = strays[strayIndex]

    if (stray?.index === index) {
      stray.point = context.now()
      strayIndex++
    }

    effects.consume(code)
    index++
  }
}

/** Start a line of inline markup, as the sequel to `previous`. */
export function enterTextChunk(effects: Effects, previous: Token | undefined): Token {
  const chunk = effects.enter('chunkText', {contentType: 'text', previous})
  if (previous) previous.next = chunk
  return chunk
}
