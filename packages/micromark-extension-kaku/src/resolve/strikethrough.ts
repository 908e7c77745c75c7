import type {Event, Token, TokenizeContext} from 'micromark-util-types'
import {resolveSpans} from './events.js'

/** Pair tildes into the tokens that GFM makes, in one pass. GFM's resolver is quadratic. */
export function resolveStrikethrough(events: Array<Event>, context: TokenizeContext): Array<Event> {
  // Where the openers of one and of two tildes are in `events`.
  const openers: Array<Array<number>> = [[], []]

  for (const event of events.splice(0)) {
    const [kind, token] = event
    events.push(event)
    if (kind === 'enter' || token.type !== 'kakuTildes') continue

    const own = openers[token.end.offset - token.start.offset - 1] as Array<number>
    const open = token._close ? own.pop() : undefined

    token.type = 'data'

    if (open !== undefined) {
      for (const list of openers) while (Number(list.at(-1)) > open) list.pop()
      pair(events.splice(open))
    } else if (token._open) {
      own.push(events.length - 2)
    }
  }

  return events

  /** Put back the events from an opener to its closer, as a strikethrough. */
  function pair(inside: Array<Event>): void {
    const [opening, closing] = [inside.splice(0, 2), inside.splice(-2)]
    const [first, last] = [opening[0]?.[1], closing[0]?.[1]] as [Token, Token]
    const whole: Token = {type: 'strikethrough', start: {...first.start}, end: {...last.end}}
    const text: Token = {type: 'strikethroughText', start: {...first.end}, end: {...last.start}}

    first.type = last.type = 'strikethroughSequence'
    events.push(['enter', whole, context], ...opening, ['enter', text, context])
    for (const event of resolveSpans(inside, context)) events.push(event)
    events.push(['exit', text, context], ...closing, ['exit', whole, context])
  }
}
