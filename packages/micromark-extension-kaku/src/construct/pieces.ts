import type {Piece} from 'kaku-language'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects, State, Token, TokenizeContext, TokenType} from 'micromark-util-types'
import {linkChunk} from './effects.js'
import type {Tracker} from './tracker.js'

/** A piece to make a token of. Markup can have another token around its own. */
export interface TokenPiece extends Piece {
  parent?: TokenType
}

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
 *
 * @param tracker Is told where each code is, if warnings need that.
 */
export function factoryPieces(
  context: TokenizeContext,
  effects: Effects,
  ok: State,
  pieces: Array<TokenPiece>,
  from: number,
  tracker?: Tracker
): State {
  let index = from
  let pieceIndex = 0
  let piece: TokenPiece
  let chunk: Token | undefined

  return between

  function between(code: Code): State | undefined {
    const next = pieces[pieceIndex]

    if (!next) return ok(code)

    piece = index < next.start ? {type: 'space', start: index, end: next.start} : next
    if (piece === next) pieceIndex++
    if (piece.type !== 'markup') return plainStart(code)

    if (piece.parent) effects.enter(piece.parent)
    effects.enter('kakuMarkup')._kakuKey = piece.key
    chunk = undefined
    if (!isPlain(context, piece.text)) return chunkStart(code)

    effects.enter('data')
    return chunkInside(code)
  }

  // A plain piece gets one token for each line: micromark needs each line ending in a token of its own.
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
    if (piece.clean !== undefined && !piece.text?.includes('\n')) token._kakuClean = piece.clean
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

  function chunkStart(code: Code): State | undefined {
    chunk = linkChunk(chunk, effects.enter('chunkText', {contentType: 'text'}))
    return chunkInside(code)
  }

  function chunkInside(code: Code): State | undefined {
    if (index === piece.end) {
      effects.exit(chunk ? 'chunkText' : 'data')
      effects.exit('kakuMarkup')
      if (piece.parent) effects.exit(piece.parent)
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
