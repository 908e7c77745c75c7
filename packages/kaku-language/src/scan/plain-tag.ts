// Most tags end at their first `)`, and then need no outline of all the text around them.
import type {Settings} from '../types.js'
import {type Outline, outline} from './outline.js'

// Nothing in it can hide a `)`: a code span that closes holds none. The character after it tells whether
// the tag ends its line.
const plainTag = /\([^()\\`$]*(?:`[^()\\`$]+`(?!`)[^()\\`$]*){0,9}\)[ \t]*.?/sy
/** The `next` of any text in which each character stands alone. */
const steps = Array.from({length: 1024}, (_, index) => index + 1)

/**
 * An outline of only the tag whose `(` is at `open`. `readTag` reads it from index 0 as it would in its place.
 *
 * @param source A text of Markdown, not of MDX.
 * @returns Nothing if the tag may not end at its first `)`.
 */
export function outlineOfPlainTag(
  source: string,
  open: number,
  settings: Settings
): Outline | undefined {
  plainTag.lastIndex = open
  if (!plainTag.test(source)) return undefined

  const text = source.slice(open, plainTag.lastIndex)
  if (text.length >= steps.length || text.includes('`')) return outline(text, settings)

  const close = text.indexOf(')')
  const closer = new Array<number>(text.length + 1).fill(-1).fill(close, 1, close + 1)
  const {foreign = {}} = settings
  return {source: text, next: steps, closer, unclosedFrom: {}, settings, foreign}
}
