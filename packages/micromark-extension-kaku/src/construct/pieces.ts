import type {Piece} from 'kaku-language'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects, State, Token, TokenizeContext, TokenType} from 'micromark-util-types'
import type {Tracker} from './tracker.js'

const tokenTypes: Readonly<Record<Piece['type'], TokenType>> = {
  address: 'kakuAddress',
  flag: 'kakuFlag',
  key: 'kakuKey',
  marker: 'kakuMarker',
  markup: 'kakuMarkup',
  name: 'kakuName',
  opener: 'kakuOpener',
  space: 'kakuSpace',
  string: 'kakuString'
}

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
  tracker?: Tracker
): State {
  let index = from
  let pieceIndex = 0
  let piece: Piece
  let chunk: Token | undefined

  return between

  function between(code: Code): State | undefined {
    const next = pieces[pieceIndex]

    if (!next) return ok(code)

    if (index < next.start) {
      piece = {type: 'space', start: index, end: next.start}
    } else {
      piece = next
      pieceIndex++
    }

    if (piece.type !== 'markup') return plainStart(code)

    effects.enter('kakuMarkup')._kakuKey = piece.key
    chunk = undefined
    return isPlain(context, piece.text) ? dataStart(code) : chunkStart(code)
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

    const token = effects.enter(tokenTypes[piece.type])
    if (piece.key) token._kakuKey = piece.key
    if (tracker && piece.type === 'opener') token._kaku = tracker.result
    return plainInside(code)
  }

  function plainInside(code: Code): State | undefined {
    if (index === piece.end || markdownLineEnding(code)) {
      effects.exit(tokenTypes[piece.type])
      return plainStart(code)
    }

    consume(code)
    return plainInside
  }

  function dataStart(code: Code): State | undefined {
    effects.enter('data')
    return chunkInside(code)
  }

  function chunkStart(code: Code): State | undefined {
    chunk = enterTextChunk(effects, chunk)
    return chunkInside(code)
  }

  function chunkInside(code: Code): State | undefined {
    if (index === piece.end) {
      effects.exit(chunk ? 'chunkText' : 'data')
      effects.exit('kakuMarkup')
      return between(code)
    }

    consume(code)
    if (!markdownLineEnding(code)) return chunkInside
    effects.exit('chunkText')
    return chunkStart
  }

  function consume(code: Code): void {
    tracker?.pass(index, code)
    effects.consume(code)
    index++
  }
}

/** Whether no construct can start in `text`. Most markup is just words, and needs no tokenizer. */
function isPlain(context: TokenizeContext, text: string | undefined): boolean {
  const constructs = context.parser.constructs.text
  if (!text || constructs.null) return false

  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 32 || constructs[code]) return false
  }

  return true
}

/** Start a line of inline markup, as the sequel to `previous`. */
export function enterTextChunk(effects: Effects, previous: Token | undefined): Token {
  const chunk = effects.enter('chunkText', {contentType: 'text', previous})
  if (previous) previous.next = chunk
  return chunk
}
