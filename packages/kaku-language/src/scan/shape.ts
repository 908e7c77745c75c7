// Lines that look like a long form, whether or not the name is that of a tag. Prose does not look like this:
//
//   (name: …     a line that starts with a name in lower case, and does not close
//   …
//   )            and later a `)` alone on its line
import type {Settings} from '../types.js'
import {namePattern} from './name.js'

/** A line that has the shape of an opener, or with no `name` that of a closer. */
export interface ShapeLine {
  /** The index of its parenthesis. */
  start: number
  name: string | undefined
}

/** Matches at the parenthesis of each such line. Only the markers of containers and indentation may stand before it. */
const shapeSign: RegExp = new RegExp(
  String.raw`(?:\((${namePattern}):(?!//)|\)(?=[ \t]{0,80}(?:[\n\r]|$)))(?<=(?:^|[\n\r])(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t]){0,80}(?:\(\1:|\)))`
)

const keyLine = new RegExp(String.raw`^[ \t>]*(${namePattern}):.*\)(?=[ \t]{0,80}$)`, 'gm')

/**
 * Find the lines with either shape. The caller drops those that are code, or that the parser has read.
 *
 * @param tags With these, a last line such as `author: A)` counts as a closer too.
 */
export function findShapeLines(text: string, tags?: Settings['tags']): Array<ShapeLine> {
  const lines = [...text.matchAll(new RegExp(shapeSign, 'g'))].flatMap(({1: name, index: start}) =>
    name && closesOnItsLine(text, start) ? [] : {start, name}
  )

  for (const {0: line, 1: key = '', index} of lines[0] && tags ? text.matchAll(keyLine) : [])
    if ([...(tags?.values() ?? [])].some(({block, spellings}) => block && spellings.has(key)))
      lines.push({start: index + line.length - 1, name: undefined})

  return lines.sort((left, right) => left.start - right.start)
}

/** From each outermost opener to its closer. A closer too many belongs to the range before it. */
export function rangesOfShapes(lines: Array<ShapeLine>): Array<{start: number; end: number}> {
  const ranges: Array<{start: number; end: number}> = []
  let depth = 0

  for (const {start, name} of lines) {
    if (name && depth === 0) ranges.push({start, end: start})
    if (!name) Object.assign(ranges.at(-1) ?? {}, {end: start + 1})
    depth = Math.max(depth + (name ? 1 : -1), 0)
  }

  return ranges.filter(({start, end}) => end > start)
}

function closesOnItsLine(text: string, open: number): boolean {
  for (let index = open, depth = 0; /[^\n\r]/.test(text.charAt(index)); index++) {
    if (text[index] === '\\') index++
    else if (text[index] === '(') depth++
    else if (text[index] === ')' && --depth === 0) return true
  }

  return false
}
