import type {Event, Token, TokenizeContext} from 'micromark-util-types'
import {expandFlow} from './events.js'

// Line endings, and what containers put at the start of a line.
const betweenBlocks = /^(?:line[EP]|blockQuote[MP]|listItemIndent|gfmFootnoteDefinitionIndent)/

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

/** Join the lists of a document that touch. A definition that is blocks has cut the flow, and so the list. */
export function resolveAllDefinitions(events: Array<Event>): Array<Event> {
  /** Where the exit of the last list is, while nothing but white space has followed it. */
  let exitAt = -1
  /** Maps a list's token to the earlier list that it continues. */
  const joined = new Map<Token, Token>()
  const dropped = new Set<Event>()

  expandFlow(events)

  for (const [index, event] of events.entries()) {
    const [kind, token] = event
    const exit = events[exitAt]

    if (token.type !== 'kakuDefinitionList') {
      if (!betweenBlocks.test(token.type)) exitAt = -1
    } else if (kind === 'exit') {
      event[1] = joined.get(token) ?? token
      event[1].end = token.end
      exitAt = index
    } else if (exit) {
      joined.set(token, exit[1])
      dropped.add(exit).add(event)
    }
  }

  // Change `events` in place, since other tokenizers hold this array.
  const kept = events.splice(0).filter((event) => !dropped.has(event))
  for (const event of kept) events.push(event)
  return events
}
