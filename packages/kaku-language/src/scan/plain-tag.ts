// Most tags end at their first `)`, and then need no outline of all the text around them.
import type {Settings} from '../types.js'
import {marks} from './name.js'
import {type Outline, outline} from './outline.js'
import {doubtfulCloser} from './smiley.js'

// A tag with no escape, formula or inner parenthesis, not even in its code spans. The match takes two more
// characters, which tell whether the tag ends its line, or a footnote follows it.
const words = String.raw`[^()\\\x60$]`
const plainTag = new RegExp(
  String.raw`\(${words}*(?:\x60${words}+\x60(?!\x60)${words}*){0,9}\)[ \t${marks}]*(?:\[\^|[^)])?`,
  'y'
)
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
  const following = source[plainTag.lastIndex]
  if (doubtfulCloser.test(text) || following === ')') return undefined
  if (text.length >= steps.length || text.includes('`')) return outline(text, settings)

  const close = text.indexOf(')')
  const closer = new Array<number>(text.length + 1).fill(-1).fill(close, 1, close + 1)
  const {foreign = {}} = settings
  return {source: text, next: steps, closer, unclosedFrom: {}, settings, foreign}
}
