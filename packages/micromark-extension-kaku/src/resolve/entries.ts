import type {Event, TokenizeContext} from 'micromark-util-types'

/** Each item is read as a list of its own. Join that to the list before it, also over blank lines. */
export function resolveToEntry(events: Array<Event>, context: TokenizeContext): Array<Event> {
  const list = (events.at(-1) as Event)[1]
  const enter = events.findLastIndex(([kind, token]) => token === list && kind === 'enter')
  let before = enter - 1

  while (/^line(?:Ending|Prefix)/.test(events[before]?.[1].type ?? '')) before--

  const exit = events[before]
  if (exit?.[1].type !== list.type) return events

  // After a lazy line, the item is outside the container of the earlier list, as in `> ? a : b⏎? c : d`.
  for (let line = exit[1].end.line + 1; line <= list.start.line; line++) {
    if (context.parser.lazy[line]) return events
  }

  exit[1].end = list.end
  events[events.length - 1] = exit
  events.splice(enter, 1)
  events.splice(before, 1)
  return events
}
