import {subtokenize} from 'micromark-util-subtokenize'
import type {Event, TokenizeContext} from 'micromark-util-types'
import {paragraphOf} from '../construct/paragraph-start.js'
import {innerContext} from '../scope.js'
import {exitOf, holdsBlock, isBlock} from './events.js'
import {liftBlocks} from './lift.js'

/**
 * Tokenize the markup in the tags and asides of a text, then lift blocks out of its paragraph.
 *
 * This waits until the end, because only then is it known which tags are in a link.
 */
export function resolveText(events: Array<Event>, context: TokenizeContext): Array<Event> {
  if (!events.some((event) => event[1].type === 'chunkText' || isBlock(event[1]))) return events

  const paragraph = paragraphOf(context)
  const given = events.splice(0)
  let links = 0
  let hasBlock = false

  for (let index = 0; index < given.length; index++) {
    const event = given[index] as Event
    const [kind, token] = event

    if (token.type === 'link') links += kind === 'enter' ? 1 : -1

    if (token.type === 'kakuTag' || token.type === 'kakuAside') {
      const end = exitOf(given, index)
      const inside = given.slice(index, end + 1)
      const linked = token._kaku?.reading.description?.linked ?? []

      if (scopeMarkup(inside, linked, context, links > 0)) subtokenize(inside)
      hasBlock ||= holdsBlock(inside)
      for (const inner of inside) events.push(inner)
      index = end
    } else {
      events.push(event)
    }
  }

  if (hasBlock && paragraph) liftBlocks(events, paragraph, context)

  return events
}

/**
 * Give each markup value of a construct a context whose parser knows its depth, and whether it is in a link.
 *
 * @param linked The keys whose markup lands in a link, and so can hold none.
 * @returns Whether any value is still to be tokenized. Plain words are `data` already.
 */
export function scopeMarkup(
  events: Array<Event>,
  linked: ReadonlyArray<string | undefined>,
  context: TokenizeContext,
  inLink: boolean
): boolean {
  let found = false

  for (let index = 1; index < events.length; index++) {
    const event = events[index] as Event
    const parent = (events[index - 1] as Event)[1]

    if (event[0] === 'enter' && event[1].type === 'chunkText' && parent.type === 'kakuMarkup') {
      event[2] = innerContext(context, inLink || linked.includes(parent._kakuKey))
      found = true
    }
  }

  return found
}
