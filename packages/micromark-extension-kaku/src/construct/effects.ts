// Small steps that several constructs take.
import type {Code, Effects, Token, TokenizeContext, TokenType} from 'micromark-util-types'

/** Consume one code as a token of its own. */
export function consumeAs(effects: Effects, type: TokenType, code: Code): void {
  effects.enter(type)
  effects.consume(code)
  effects.exit(type)
}

/** Make `chunk` the line after `previous`, so that micromark tokenizes them as one text. */
export function linkChunk(previous: Token | undefined, chunk: Token): Token {
  chunk.previous = previous
  if (previous) previous.next = chunk
  return chunk
}

/** The columns of indentation that a tokenizer has just passed. */
export function indentation(context: TokenizeContext): number {
  const tail = context.events.at(-1)?.[1]
  return tail?.type === 'linePrefix' ? context.sliceSerialize(tail, true).length : 0
}
