import {namePattern} from '../scan/name.js'
import {isSpace, outline, partner} from '../scan/outline.js'
import type {TagSyntax} from '../scan/reading.js'
import {tagAt} from '../scan/tag.js'
import type {Settings} from '../types.js'

/** A `word:` in a value, where a key could have stood. */
export interface Stray {
  word: string
  /** The white space before its colon. */
  gap: string
  /** Where the word starts, as an index of the reading. */
  start: number
  /** The key of the value that it is in. */
  key: string | undefined
  /** Some of what stands before it in that value, and what follows it up to the next stray. */
  before: string
  after: string
}

// `word:` or `word :`, but not the `https://` of an address.
const wordAndColon = new RegExp(`(${namePattern})([^\\S\\n]*):(?!//)`, 'iy')

/** Each `word:` in the values of a tag that follows white space, outside code spans and parentheses. */
export function findStrays({values, foreign}: TagSyntax, settings: Settings): Array<Stray> {
  const strays: Array<Stray> = []

  for (const {key, text, start, spaced, bracketed} of values) {
    if (bracketed || !/:(?!\/\/)/.test(text)) continue

    const value = outline(text, settings, foreign)
    const found: Array<RegExpExecArray> = []

    for (let index = 0; index < text.length; index = value.next[index] as number) {
      // The keys of an unclosed tag are not strays of this one.
      if (tagAt(text, index, settings) && partner(value, index) < 0) break

      if (text[index] === '(') {
        index = Math.max(index, partner(value, index))
      } else if (index > 0 ? isSpace(text, index - 1) : spaced) {
        wordAndColon.lastIndex = index
        const match = wordAndColon.exec(text)
        if (match) found.push(match)
      }
    }

    for (const [at, {0: typed, 1: word = '', 2: gap = '', index}] of found.entries()) {
      const before = text.slice(Math.max(index - 20, 0), index)
      const after = text.slice(index + typed.length, found[at + 1]?.index)
      strays.push({word, gap, start: start + index, key, before, after})
    }
  }

  return strays
}
