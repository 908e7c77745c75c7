import {withoutMarks} from 'kaku-language'
import type {Construct, Token, TokenizeContext} from 'micromark-util-types'
import {scopeOf} from '../scope.js'

/** Matches the empty text, only so that its resolver runs when the paragraph is complete. */
const noteParagraph: Construct = {
  partial: true,
  tokenize: (_effects, ok) => ok,
  resolveAll(events, context) {
    const token = events.at(-1)?.[1]
    if (token) scopeOf(context.parser).paragraphs.set(token.start.offset, token)
    return events
  }
}

/**
 * Notes where each paragraph starts, and never matches.
 * A text tokenizer is not told whether it reads a paragraph, a heading or a cell.
 */
export const paragraphStart: Construct = {
  add: 'after',
  tokenize: (effects, _ok, nok) => effects.attempt(noteParagraph, nok)
}

/** The paragraph whose text `context` reads, if it reads one. */
export function paragraphOf(context: TokenizeContext): Token | undefined {
  const {offset} = context.events[0]?.[1].start ?? context.now()
  const token = scopeOf(context.parser).paragraphs.get(offset)
  // An underline turns the token into the text of a heading.
  return token?.type === 'paragraph' ? token : undefined
}

/** Whether a text tokenizer is at the start of a line of prose, or has passed only invisible marks there. */
export function atLineStart(context: TokenizeContext): boolean {
  const last = context.events.at(-1)?.[1]
  const isShort = last?.type === 'data' && last.end.offset - last.start.offset < 10
  const isInvisible = isShort && !withoutMarks(context.sliceSerialize(last))
  const type = context.events.at(isInvisible ? -3 : -1)?.[1].type

  return type ? type === 'lineEnding' || type === 'linePrefix' : !!paragraphOf(context)
}
