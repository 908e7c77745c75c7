// Most tags end at their first `)`, and then need no outline of all the text around them.
import type {Settings} from '../types.js'
import {type Outline, outline} from './outline.js'

// A tag with no escape, formula or inner parenthesis, not even in its code spans. The match takes one more
// character, which tells whether the tag ends its line.
const plainTag = /\([^()\\`$]*(?:`[^()\\`$]+`(?!`)[^()\\`$]*){0,9}\)[ \t]*.?/sy
/** An outline's `next` for any text in which each character stands alone. */
const steps = Array.from({length: 1024}, (_, index) => index + 1)

/**
 * An outline of only the tag whose `(` is at `open`. From index 0 of that, `readTag` gives the same reading.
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
