import {lastAtMost} from 'kaku-language'

/** A part of a text, from the offset `start` up to but not including `end`. */
export interface Range {
  start: number
  end: number
}

/** Sort ranges, and join those that overlap. */
export function merged(ranges: Array<Range>): Array<Range> {
  const result: Array<Range> = []

  for (const {start, end} of ranges.toSorted((left, right) => left.start - right.start)) {
    const last = result.at(-1)
    if (last && start < last.end) last.end = Math.max(last.end, end)
    else result.push({start, end})
  }

  return result
}

/**
 * Create a function that gives the `ranges` which overlap `start` to `end`, or hold the offset `start`.
 *
 * @param ranges Sorted, and not overlapping each other.
 */
export function rangeFinder<T extends Range>(
  ranges: Array<T>
): (start: number, end?: number) => Array<T> {
  const starts = ranges.map(({start}) => start)

  return (start, end = start + 1) =>
    ranges
      .slice(Math.max(lastAtMost(starts, start), 0), lastAtMost(starts, end) + 1)
      .filter((range) => range.start < end && range.end > start)
}

/**
 * Create a function that gives the offset after the next `closer` in a text, or `-1`. It remembers
 * its last answer, so a thousand unclosed `{{` cost one search.
 */
export function closerFinder(text: string): (closer: string, from: number) => number {
  const found = new Map<string, number>()

  return (closer, from) => {
    let index = found.get(closer)

    if (index === undefined || (index >= 0 && index < from)) {
      index = text.indexOf(closer, from)
      found.set(closer, index)
    }

    return index < 0 ? -1 : index + closer.length
  }
}
