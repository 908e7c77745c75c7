// A tag ends at the first `)` that has no partner, even that of a numbered point:
//
//   (quote: 1) first author: A)
//            ^                ^ This one is left over.

import {newKey} from '../scan/keys.js'
import type {LongForm} from '../scan/long-form.js'
import {namePattern} from '../scan/name.js'
import {outline} from '../scan/outline.js'
import type {Reading} from '../scan/reading.js'
import {endsSmiley} from '../scan/smiley.js'
import type {Settings} from '../types.js'
import {withoutQuoteMarkers} from './lines.js'
import {nearPart} from './near-part.js'
import type {Warning} from './warning.js'

const wordAndColon = new RegExp(String.raw`(?<!\S)(${namePattern}):`, 'g')
const label = /(?:^|\s)(?:\d{1,2}|[a-z]|[ivx]{2,4})$/i

/** A tag that ends as a numbered point does. That is a mistake only if a later `)` is left over. */
export interface EarlyEnd {
  warning: Warning
  /**
   * @param before The source of the tag's paragraph, up to the tag.
   * @param after That of the rest of the paragraph. For a long form, that of each text that follows it
   *   in its container, up to the next long form.
   */
  isConfirmed(before: string, after: Iterable<string>): boolean
}

/**
 * Find whether a tag may have ended too early. Only its host has the text around it, to confirm that.
 *
 * @param needsKey Whether one of the tag's keys must stand before the `)` that is left over.
 * @returns Nothing for nearly every tag. The warning's indices count as those of `reading` do.
 */
export function earlyEndOf(
  reading: Reading,
  settings: Settings,
  needsKey = false
): EarlyEnd | undefined {
  const {syntax, long, fault} = reading
  if (!syntax || fault) return undefined

  const {line, offset, open} = reading as LongForm
  const last = syntax.values.at(-1)
  const start = long ? offset + line.lastIndexOf(')') : reading.end - 1
  const typed = long ? line.slice(0, start - offset) : (last?.text ?? '')
  const touchesCloser = long || Number(last?.start) + typed.length === start
  const ending = typed.slice(-6).replaceAll('\0', ' ')
  // A `)` alone on its line closes a long form even where the body has left a `(` open, as `foo(` does.
  const isLone = long && !typed.replaceAll('\0', '').trim()
  const looksOther = isLone ? open.count > 0 : label.test(ending)
  if (!touchesCloser || !looksOther) return undefined

  const {name} = syntax.tag
  const isNewKey = ([, word = '']: RegExpMatchArray): boolean => !!newKey(syntax, word)
  const reason = `This \`)\` ends \`(${name}:\`, so the page shows the rest as text; write \`\\)\` to keep it in the tag`

  return {warning: {ruleId: 'early-end', reason, start, end: start + 1}, isConfirmed}

  function isConfirmed(allBefore: string, after: Iterable<string>): boolean {
    const before = allBefore.slice(-1000)

    for (const typed of after) {
      const text = withoutQuoteMarkers(long ? typed : nearPart(typed, 0))
      // Nearly always, no `)` is left over even without the parentheses that `before` opens.
      if (!text.includes(')') || (outline(text, settings).closer[0] as number) < 0) continue

      const {closer} = outline(before + text, settings)
      let from = 0

      // Each `)` that has no partner in the paragraph.
      for (let at = closer[0] as number; at >= 0; at = closer[at + 1] as number) {
        const index = at - before.length
        if (
          index >= 0 &&
          wasMeantAsCloser(text.slice(from, index), text.slice(index + 1, index + 80))
        )
          return true
        from = Math.max(index, 0)
      }
    }

    return false
  }

  function wasMeantAsCloser(left: string, right: string): boolean {
    const endsLine = /^[ \t]*(?:[\n\r]|$)/.test(right)
    const line = left.slice(left.lastIndexOf('\n') + 1).replace(/^[\s>]*/, '')

    if (long)
      return (
        endsLine &&
        (!line || [...line.matchAll(wordAndColon)].some((key) => key.index === 0 && isNewKey(key)))
      )
    if ([...left.matchAll(wordAndColon)].some(isNewKey)) return true
    return !needsKey && !endsSmiley(left, left.length) && (endsLine || !label.test(left.slice(-6)))
  }
}
