import {childOf, type Document, lineStartOf, neighbourOf, type Span, sourceOf} from './document.js'
import {type Change, insert, replace} from './edits.js'
import type {Range} from './ranges.js'

interface Item {
  /** The bullet, or the number with its dot or parenthesis. */
  marker: Range
  contentStart: number
  end: number
}

/** The items of a list. micromark has no token for an item, only for its prefix. */
export function itemsOf(list: Span): Array<Item> {
  const prefixes = list.children.filter(({type}) => type === 'listItemPrefix')

  return prefixes.map((prefix, index) => ({
    marker: {start: prefix.start, end: (childOf(prefix, 'listItemMarker') as Span).end},
    contentStart: prefix.end,
    end: prefixes[index + 1]?.start ?? list.end
  }))
}

/** The bullet of a list, or the `.` or `)` after its numbers. `''` for anything else. */
export function signOf(document: Document, list: Span | undefined): string {
  return sourceOf(document, childOf(list, 'listItemPrefix', 'listItemMarker'))
}

export function firstNumberOf(document: Document, list: Span): number {
  return Number(sourceOf(document, childOf(list, 'listItemPrefix', 'listItemValue')) || 1)
}

/** Whether a list that touches this one has this sign, so that the two would become one. */
export function isSignTaken(document: Document, list: Span, sign: string): boolean {
  return ([-1, 1] as const).some((step) => signOf(document, neighbourOf(list, step)) === sign)
}

/** Give each item a new marker, and move its lines as far as its content moves. */
export function withMarkers(
  {text}: Document,
  list: Span,
  markerAt: (index: number) => string
): Change {
  return itemsOf(list).flatMap(({marker, contentStart, end}, index) => {
    const written = markerAt(index)
    const gap = text.slice(marker.end, contentStart)
    const growth = written.length - (marker.end - marker.start)
    const padding = gap.length - growth

    // From `+   a` to `1.  a`: the padding shrinks, and the content stays where it is.
    if (/^ {2,}$/.test(gap) && padding > 0 && padding < 5) {
      return replace({start: marker.start, end: contentStart}, written + ' '.repeat(padding))
    }

    const column = contentStart - lineStartOf(text, contentStart) + (gap ? 0 : 1)
    const moves = gap.includes('\t') ? [] : shiftLines(text, contentStart, end, column, growth)
    return [replace(marker, written), ...moves]
  })
}

/** Add `by` spaces at `column`, or remove them if it is negative, in each line that starts in a range. */
function shiftLines(text: string, start: number, end: number, column: number, by: number): Change {
  return [...text.slice(start, end).matchAll(/\n([ >]*)(?=(.?))/g)].flatMap((match) => {
    const [, prefix = '', next] = match
    const offset = start + match.index + 1 + column
    const isIndented =
      prefix.slice(column + Math.min(by, -1), column) === ' '.repeat(Math.max(-by, 1))

    // A lazy line has no indentation to change, and an empty one needs none.
    if (by === 0 || !isIndented || offset >= end || (by > 0 && !next && prefix.length <= column))
      return []
    return by > 0 ? insert(offset, ' '.repeat(by)) : replace({start: offset + by, end: offset}, '')
  })
}
