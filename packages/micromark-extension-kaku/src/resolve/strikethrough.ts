import type {Event, Resolver} from 'micromark-util-types'

const sequence: string = 'strikethroughSequenceTemporary'

/**
 * Run GFM's resolver on one pair of tildes at a time.
 * On a whole text it moves all later events for each pair, and looks at all earlier ones for each
 * lone closer.
 */
export function pairByPair(resolve: Resolver): Resolver {
  return (events, context) => {
    if (!events.some((event) => event[1].type === sequence)) return events

    const result: Array<Event> = []
    // Where the openers of one and of two tildes are in `result`.
    const openers: Array<Array<number>> = [[], []]

    for (const event of events) {
      const [kind, token] = event
      result.push(event)
      if (kind === 'enter' || token.type !== sequence) continue

      const own = openers[token.end.offset - token.start.offset - 1] as Array<number>
      const open = token._close ? own.pop() : undefined

      if (open === undefined) {
        if (token._open) own.push(result.length - 2)
        continue
      }

      for (const list of openers) while (Number(list.at(-1)) > open) list.pop()
      for (const inner of resolve(result.splice(open), context)) result.push(inner)
    }

    events.length = 0

    for (const event of result) {
      if (event[1].type === sequence) event[1].type = 'data'
      events.push(event)
    }

    return events
  }
}
