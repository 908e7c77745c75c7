import {resolveAll} from 'micromark-util-resolve-all'
import {subtokenize} from 'micromark-util-subtokenize'
import type {Event, Token, TokenizeContext} from 'micromark-util-types'

/** Pair the markers of emphasis and strikethrough among these events. */
export function resolveSpans(events: Array<Event>, context: TokenizeContext): Array<Event> {
  return resolveAll(context.parser.constructs.insideSpan.null ?? [], events, context)
}

/** Put the blocks of a document in the place of its chunks. Inline text must wait, since link definitions may follow. */
export function expandFlow(events: Array<Event>): void {
  const texts = events.flatMap(([, token]) => (token.type === 'chunkText' ? token : []))

  for (const token of texts) token.contentType = undefined
  subtokenize(events)
  for (const token of texts) token.contentType = 'text'
}

/** The index of the exit for the enter at `index`. */
export function exitOf(events: Array<Event>, index: number): number {
  const token = events[index]?.[1]
  let end = index + 1
  while (end < events.length && events[end]?.[1] !== token) end++
  return end
}

/** Whether a block is among the events. One in the alt text of an image does not count: only its words are written. */
export function holdsBlock(events: Array<Event>): boolean {
  let images = 0

  return events.some(([kind, token]) => {
    if (token.type === 'image') images += kind === 'enter' ? 1 : -1
    return images === 0 && isBlock(token)
  })
}

/** Whether a token is a tag or aside that cannot stand in a paragraph. */
export function isBlock({type, _kaku}: Token): boolean {
  return type === 'kakuAside' || (type === 'kakuTag' && !!_kaku?.reading.description?.block)
}
