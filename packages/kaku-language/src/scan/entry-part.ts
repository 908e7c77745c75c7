// An entry of a definition list can be spread over several lines:
//
//   term       ::= '?' space text with no separator
//   definition ::= '?' space ':' space text
//   head       ::= '?' space [ term [ space ] ] ':'
//
// Each counts only by what is around it, which the host finds out. A term needs an entry after it, with
// only terms between. A line that starts with `? :` needs an entry directly above it. A head needs a
// line under it that is indented by two more columns: that starts its definition, which is blocks.
import {type Entry, markerEndOf, readEntry} from './entry.js'
import {type Outline, outline, skipSpace, trimSpace} from './outline.js'

/** A line of a definition list. The term is empty if it has none, and `colon` is `-1` for a term alone. */
export interface EntryPart extends Entry {
  type: 'definition' | 'entry' | 'head' | 'term'
}

/**
 * Read a line as a part of a definition list.
 *
 * @param line Without its indentation and line ending.
 * @param isAfterEntry Whether an entry ends on the line above.
 */
export function readEntryPart(line: Outline, isAfterEntry: boolean): EntryPart | undefined {
  const {source, settings} = line
  const markerEnd = markerEndOf(source)
  const termStart = skipSpace(source, markerEnd)
  const end = trimSpace(source, 0)
  if (!markerEnd || termStart >= end) return undefined

  const hasNoTerm = /^(?::(?!\S)|：)/.test(source.slice(termStart, termStart + 2))

  if (hasNoTerm && isAfterEntry) {
    const textStart = skipSpace(source, termStart + 1)
    const type = textStart < end ? 'definition' : 'head'
    return {type, markerEnd, termStart, termEnd: termStart, colon: termStart, textStart}
  }

  const entry = readEntry(line)
  if (entry || hasNoTerm) return entry && Object.assign(entry, {type: 'entry' as const})

  // With some text after it, a last colon is found as any separator is: not in code, nor escaped.
  const endsInColon = ':：'.includes(source.charAt(end - 1))
  const head = endsInColon && readEntry(outline(`${source} a`, settings, line.foreign))
  const textStart = source.length

  return head
    ? {...head, type: 'head', textStart}
    : {type: 'term', markerEnd, termStart, termEnd: end, colon: -1, textStart}
}
