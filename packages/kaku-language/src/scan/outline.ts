// What every scanner passes over whole, so that no colon or parenthesis in it counts:
//
//   escape      ::= '\' ASCII punctuation
//   code span   ::= backticks … as many backticks
//   formula     ::= dollar signs … as many dollar signs     (where the host reads maths)
//   parentheses ::= '(' { any of these | any but ')' } ')'
import type {Foreign, Settings} from '../types.js'
import {markMdx} from './mdx.js'
import {marks} from './name.js'

export type {Foreign}

type Indices = Array<number> | Int32Array

/**
 * Where the escapes, code spans and parentheses of a text end.
 *
 * It is worked out once, from right to left, for every index. So a thousand openers with no
 * closer cost one pass, not a thousand. For `(a \) b)`, `next[3]` is 5, after the escape, and
 * `closer[1]` is 7.
 */
export interface Outline {
  /** The text. A line ending is `\n`. micromark pads a tab to its stop, and that padding is `\0`. */
  source: string
  /** The index after the escape, code span or character that starts at an index. */
  next: Indices
  /** The first `)` with no partner from an index on, or `-1`. */
  closer: Indices
  /** For `<` and `{`: the first index where an aside found no closer. No later one will find one. */
  unclosedFrom: Record<string, number>
  /** What `withSmileys` gives for it, once that has been asked. */
  withSmileys?: Outline
  /** Set on that outline: each `)` that ends a tag but looks like that of `1)`, while a later `)` is left over. */
  earlyEnds?: Set<number>
  settings: Settings
  foreign: Foreign
}

const dollarSign = 36
const leftParenthesis = 40
const rightParenthesis = 41
const backslash = 92
const graveAccent = 96
const asciiPunctuation = /[!-/:-@[-`{-~]/

/**
 * Prepare a text for the functions that read it, in one pass.
 *
 * @param source A line, or the text of a paragraph.
 * @param foreign The syntax of the host to pass over.
 * @param smileys The index of each `)` that closes nothing.
 */
export function outline(
  source: string,
  settings: Settings,
  foreign: Foreign = settings.foreign ?? {},
  smileys?: Set<number>
): Outline {
  // A typed array is slow to make, but for a long text it is smaller and several times as fast.
  const List = source.length > 4096 ? Int32Array : Array<number>
  const next = new List(source.length + 1)
  const closer = new List(source.length + 1)
  /** By size: the end of the nearest run of backticks to the right. Those of dollar signs are negative. */
  const runEnds = new Map<number, number>()
  const {dollars = 0} = foreign
  let run = 0

  next[source.length] = 0
  closer[source.length] = -1
  if (foreign.mdx) markMdx(source, next)

  for (let index = source.length - 1; index >= 0; index--) {
    const code = source.charCodeAt(index)
    let after = next[index] || index + 1
    const isFence = code === graveAccent || (code === dollarSign && dollars > 0)
    run = isFence ? (source.charCodeAt(index + 1) === code ? run + 1 : 1) : 0

    if (run) {
      const kind = code === graveAccent ? run : -run
      const opens = code === graveAccent || run >= dollars
      after = (opens && runEnds.get(kind)) || index + run
      if (source.charCodeAt(index - 1) !== code) runEnds.set(kind, index + run)
    } else if (code === backslash && asciiPunctuation.test(source.charAt(after))) {
      after++
    }

    const following = closer[after] as number
    next[index] = after

    if (code === rightParenthesis && !smileys?.has(index)) closer[index] = index
    else if (code === leftParenthesis && following >= 0)
      closer[index] = closer[following + 1] as number
    else closer[index] = following
  }

  return {source, next, closer, unclosedFrom: {}, settings, foreign}
}

/** The `)` that balances the `(` at `index`, or `-1`. */
export function partner(text: Outline, index: number): number {
  return text.closer[index + 1] as number
}

/**
 * The `]` that ends the text of a Markdown link or image whose `[` is at `open`, or `-1`. It stands before `end`.
 * The limits on depth and length keep a row of `[` linear.
 */
export function linkTextEnd(text: Outline, open: number, end: number): number {
  const {source, next} = text
  const last = Math.min(end, open + 1000)
  let depth = 0
  /** Parentheses bind tighter, so those that open in the text must close in it. */
  let lastCloser = -1

  for (let index = open; index < last && depth < 4; index = next[index] as number) {
    if (source[index] === '(') lastCloser = Math.max(lastCloser, partner(text, index))
    if (source[index] === '[') depth++
    if (source[index] !== ']' || --depth > 0) continue

    return lastCloser < index && /[([]/.test(source.charAt(index + 1)) ? index : -1
  }

  return -1
}

/** A part of an outline's source as it was typed: micromark pads each tab with `\0`. */
export function withoutPadding(text: string): string {
  return text.includes('\0') ? text.replaceAll('\0', '') : text
}

/** Whether an odd number of backslashes stands before `index`. */
export function isEscaped(source: string, index: number): boolean {
  let start = index
  while (source[start - 1] === '\\') start--
  return (index - start) % 2 === 1
}

/** Whether there is white space at `index`, no-break spaces included. */
export function isSpace(source: string, index: number): boolean {
  const code = source.charCodeAt(index)
  return code === 32 || code === 0 || ((code < 32 || code > 127) && /\s/.test(source.charAt(index)))
}

/** The first index from `start` that is not white space, or `end`. */
export function skipSpace(source: string, start: number, end: number = source.length): number {
  let index = start
  while (index < end && isSpace(source, index)) index++
  return index
}

/** The index after the last character before `end` that is not white space, or `start`. */
export function trimSpace(source: string, start: number, end: number = source.length): number {
  let index = end
  while (index > start && isSpace(source, index - 1)) index--
  return index
}

const restOfLine = new RegExp(String.raw`[ \t\0${marks}]*(?:\n|$)`, 'y')

/** Whether only spaces, tabs and invisible marks stand between `index` and the end of its line. */
export function endsLine(source: string, index: number): boolean {
  restOfLine.lastIndex = index
  return restOfLine.test(source)
}
