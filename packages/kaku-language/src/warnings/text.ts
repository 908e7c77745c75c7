// Warnings about text that was meant as Kaku, and is none. The parser has no token for such text, so
// a host finds the places with `findOpeners`, and asks `warningsAt` about those that it read as text.
import {namePattern} from '../scan/name.js'
import {tagAt} from '../scan/opener.js'
import {isEscaped, outline} from '../scan/outline.js'
import {readTag} from '../scan/tag.js'
import type {Settings} from '../types.js'
import {settle} from './fixes.js'
import {asideTypo, linePrefix} from './lines.js'
import {meantTag, tagTypos} from './near-miss.js'
import type {Warning} from './warning.js'

const patterns = new WeakMap<Settings['tags'], RegExp>()

/**
 * Find where a tag or an aside may have been meant to start. Tags that are right are among them.
 *
 * @returns The index of each `(`, `（`, `[`, `<` and `{` that is worth a call of `warningsAt`.
 */
export function findOpeners(text: string, settings: Settings): Array<number> {
  const pattern = patterns.get(settings.tags) ?? openerPattern(settings)
  const indices: Array<number> = []

  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const {index} = match
    const isWanted =
      match[0].length === 1 || tagAt(text, index, settings) || meantTag(text, index, settings)
    if (isWanted && !isEscaped(text, index)) indices.push(index)
  }

  return indices
}

/** Any word before a colon may be a mistyped name. With no colon, only the right name counts. */
function openerPattern({tags}: Settings): RegExp {
  const names = [...tags.keys()].join('|')
  const tag = String.raw`[(（[][^\S\n]?(?:${namePattern}[^\S\n]?[:：](?!//)|(?:${names})[;\s])`
  const pattern = new RegExp(`${tag}|[<{](?<=${linePrefix}.)`, 'gi')

  patterns.set(tags, pattern)
  return pattern
}

/**
 * Find what is wrong with the opener at `open`, which is text, if it was clearly meant as Kaku.
 * For `a (imgae: b.png alt: C)` and 2, that is a `mistyped-tag` from 3 to 8, with `image` as its fix.
 *
 * @param source It ends where the opener's paragraph, heading or cell does.
 * @returns Warnings whose indices are in `source`.
 */
export function warningsAt(source: string, open: number, settings: Settings): Array<Warning> {
  const rule = source[open] === '<' || source[open] === '{' ? asideTypo : tagTypos
  return rule(source, open, settings).map((finding) => settle(finding))
}

// Where a tag in raw HTML is no mistake: in comments, code, scripts and attributes.
const verbatim =
  /<!--.*?(?:-->|$)|<(code|kbd|pre|samp|script|style|textarea)\b.*?(?:<\/\1\s*>|$)|<[!/?a-z][^<>]*>/gis

/**
 * Find the tags in a block of raw HTML, where they stay text, or the aside that has become that block.
 *
 * @returns Warnings whose indices are in `html`.
 */
export function warningsInHtml(html: string, settings: Settings): Array<Warning> {
  const warnings = warningsAt(html, Math.max(html.search(/\S/), 0), settings)
  if (!html.includes('(')) return warnings

  const source = html.replace(verbatim, ({length}) => ' '.repeat(length))
  const text = outline(source, {...settings, dialect: 'mixed'})
  let end = 0

  for (const start of findOpeners(source, settings)) {
    const tag = start >= end && tagAt(source, start, settings)
    if (!tag) continue

    const startsLine = /\n[ \t]*$/.test(html.slice(Math.max(start - 80, 0), start))
    const reading = readTag(text, start, {depth: 0, inLink: false, startsLine})
    const closer = text.closer[start + 1] as number
    // A callout or a key that is alone on its line of HTML, as "(note: see below)" may be, is prose.
    if (tag.yieldsToProse && !reading?.syntax?.hasRareKey) continue
    if (closer < 0 || !(reading?.syntax ?? tagTypos(source, start, text.settings)[0])) continue

    const reason = `\`(${tag.name}:\` is in a block of HTML, so the page shows it as text; leave a blank line between it and the HTML`
    end = closer + 1
    warnings.push({ruleId: 'tag-in-html', reason, start, end})
  }

  return warnings
}
