// With `extras`, an entry of a definition list can be spread over several lines:
//
//   term       ::= '?' space text with no separator
//   definition ::= '?' space ':' space text
//   head       ::= '?' space [ term [ space ] ] ':'
//
// Each counts only by what is around it, which the host finds out. A term needs an entry after it, with
// only terms between. A line that starts with `? :` needs an entry directly above it. A head needs a
// line under it that is indented by two more columns: that starts its definition, which is blocks.
import {type Entry, readEntry} from './entry.js'
import {type Outline, outline, skipSpace, trimSpace} from './outline.js'

/** A line of a definition list. The term is empty if it has none, and `colon` is `-1` for a term alone. */
export interface EntryPart extends Entry {
  type: 'definition' | 'entry' | 'head' | 'term'
}

/**
 * Read a line as a part of a definition list. Without `extras`, that can only be a whole entry.
 *
 * @param line Without its indentation and line ending.
 * @param isAfterEntry Whether an entry ends on the line above.
 */
export function readEntryPart(line: Outline, isAfterEntry: boolean): EntryPart | undefined {
  const {source, settings} = line
  const termStart = skipSpace(source, 1)
  const end = trimSpace(source, 0)
  const hasMarker = settings.extras && /^\?[ \t]/.test(source) && termStart < end
  const hasNoTerm = /^\?[\s\0]+:(?!\S)/.test(source)

  if (hasMarker && hasNoTerm && isAfterEntry) {
    const textStart = skipSpace(source, termStart + 1)
    const type = textStart < end ? 'definition' : 'head'
    return {type, termStart, termEnd: termStart, colon: termStart, textStart}
  }

  const entry = readEntry(line)
  if (entry || !hasMarker || hasNoTerm) return entry && {...entry, type: 'entry'}

  // With some text after it, a last colon is found as any separator is: not in code, nor escaped.
  const head = source[end - 1] === ':' && readEntry(outline(`${source} a`, settings, line.foreign))
  const textStart = source.length

  return head
    ? {...head, type: 'head', textStart}
    : {type: 'term', termStart, termEnd: end, colon: -1, textStart}
}
