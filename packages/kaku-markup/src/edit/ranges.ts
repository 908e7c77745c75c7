import type {Document, Span} from './document.js'
import {type Edit, lastAtMost} from './edits.js'

export type Range = Pick<Edit, 'end' | 'start'>

/** The ranges in order, with those that overlap joined. */
export function merged(ranges: Array<Range>): Array<Range> {
  const result: Array<Range> = []

  for (const {start, end} of ranges.toSorted((left, right) => left.start - right.start)) {
    const last = result.at(-1)
    if (last && start < last.end) last.end = Math.max(last.end, end)
    else result.push({start, end})
  }

  return result
}

/** Create a function that gives those of these merged ranges which a stretch cuts into. */
export function overlapping(ranges: Array<Range>): (stretch: Range) => Array<Range> {
  const starts = ranges.map(({start}) => start)

  return ({start, end}) =>
    ranges
      .slice(Math.max(lastAtMost(starts, start), 0), lastAtMost(starts, end) + 1)
      .filter((range) => range.start < end && range.end > start)
}

/** Create a function that gives the one of these merged ranges which holds an offset. */
export function holding<T extends Range>(ranges: Array<T>): (offset: number) => T | undefined {
  const starts = ranges.map(({start}) => start)

  return (offset) => {
    const range = ranges[lastAtMost(starts, offset)]
    return range && offset < range.end ? range : undefined
  }
}

/** Create a function that gives the code span or code block which holds an offset. */
export function codeFinder({spans}: Document): (offset: number) => Span | undefined {
  return holding(spans.filter(({type}) => /^code(?:Fenced|Indented|Text)$/.test(type)))
}

/**
 * Create a function that gives the end of the next `closer` in a text, or `-1`. Asked from left to
 * right, it searches each stretch once, however many openers ask.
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
