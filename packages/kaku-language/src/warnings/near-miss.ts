// The one rule for text that was meant as a tag: a small repair makes it a tag that cannot be prose,
// since it has a key of its own and a fitting first value. The repair is its change.
//
//   (image a.png alt: A)     a repair of the opener gives (image: a.png alt: A)
//   (image: a.png atl: A)    so does a repair of the key
//   (image of a cat alt: A)  is prose, as "of a cat" is no address

import {isWhole, newKey} from '../scan/keys.js'
import {openLongForm} from '../scan/long-form.js'
import {namePattern} from '../scan/name.js'
import {tagAt} from '../scan/opener.js'
import {outline} from '../scan/outline.js'
import type {Reading, TagSyntax} from '../scan/reading.js'
import {readTag} from '../scan/tag.js'
import {holdsProse, isAddress} from '../tags/kinds.js'
import type {Settings, Tag} from '../types.js'
import {settle} from './fixes.js'
import {warningsOf} from './index.js'
import {keyTypos} from './keys.js'
import {startsLine, withoutQuoteMarkers} from './lines.js'
import {isOneTypoFrom, isOtherWord} from './near-key.js'
import type {Finding} from './warning.js'

/** The parts of an opener as it was typed. In a right one, they are `(`, no space, the name and `:`. */
interface Opener {
  tag: Tag
  typed: string
  bracket: string
  space: string
  name: string
  sign: string
}

const openerParts = new RegExp(
  String.raw`([(（[])([^\S\n]?)(${namePattern})(?:[^\S\n]?([:：;])(?!//)|(?=\s))`,
  'iy'
)
// A typo is looked for up to the thirteenth bracket, or each opener of `(imgae: (imgae: …` would read the whole paragraph.
const fewBrackets = /(?:[^(（[]*[(（[]){0,12}[^(（[]*/y
const otherNames = new Map([['img', 'image']])
const closers: Readonly<Record<string, string>> = {'（': '）', '[': ']'}

/** The opener at `open`, if its name is that of a tag or one typo from it. */
export function meantTag(source: string, open: number, settings: Settings): Opener | undefined {
  openerParts.lastIndex = open
  const [typed, bracket = '', space = '', name = '', sign = ''] = openerParts.exec(source) ?? []
  if (!typed) return undefined

  const lower = name.toLowerCase()
  const mayBeMistyped = name.length > 1 && bracket === '(' && !space && /[:：]/.test(sign)
  const isMeant = (known: Tag): boolean =>
    otherNames.get(name) === known.name || isOneTypoFrom(lower, known.name, true)
  const tag =
    settings.tags.get(lower) ?? (mayBeMistyped && [...settings.tags.values()].find(isMeant))

  return tag && !settings.disabled.has(tag.name)
    ? {tag, typed, bracket, space, name, sign}
    : undefined
}

/** The warnings for the text at `open`, if that was meant as a tag. Their indices are in `source`. */
export function tagTypos(source: string, open: number, settings: Settings): Array<Finding> {
  const opener = meantTag(source, open, settings)
  if (!opener) return []

  fewBrackets.lastIndex = open + opener.typed.length

  const near = fewBrackets.exec(source)?.[0] ?? ''
  const rest = near.replace(/\n\s*\n.*/s, '')
  const isAllRead = rest !== near || open + opener.typed.length + near.length === source.length
  const isOnLineStart = startsLine(source, open)

  try {
    const warnings = tagAt(opener.typed, 0, settings)
      ? afterRightOpener(opener, rest, isOnLineStart && isAllRead, settings)
      : wrongOpener(opener, rest, source.charAt(open - 1), isOnLineStart, settings)

    return warnings.map(({start = 0, end = opener.typed.length, ...warning}) => ({
      ...warning,
      start: open + start,
      end: open + end
    }))
  } catch {
    // The `element` of a custom tag has refused the values. In text, that must not stop a build.
    return []
  }
}

/** A rightly spelled tag that was taken for prose, since it has no key, gets the warnings that it would have as a tag. */
function afterRightOpener(
  opener: Opener,
  rest: string,
  isBlockStart: boolean,
  settings: Settings
): Array<Finding> {
  const {tag, name} = opener
  const text = opener.typed + rest
  const reading = read(text, settings, true)
  if (!reading || read(text, settings, false) || (tag.yieldsToProse && name !== tag.name)) return []

  // A long form with text on its opening line. If a blank line follows, it does not even close.
  const isLong = isBlockStart && name === tag.name && tag.block && tag.value.kind === 'markup'
  const hasLoneCloser = /\n[ \t>]*\)$/.test(text.slice(0, reading.end))
  const typos = reading.syntax ? repairedKeys(reading.syntax, opener, settings) : []
  if (typos.length > 0) return typos
  if (isLong && !tag.yieldsToProse && (reading.fault === 'unclosed' || hasLoneCloser))
    return warningsOf(reading, settings).slice(0, 1)

  const isOneWord = /^\S+$/.test(reading.syntax?.values[0]?.text ?? '')

  if (!tag.hasOwnBare && name === tag.name && isOneWord && !reading.fault) {
    const reason = `In a sentence, \`(${name}:\` with no key is prose, so the page shows it as text; add a key, or declare the tag with \`bare: true\``
    return [{ruleId: 'tag-as-prose', reason, end: reading.end}]
  }

  // At the start of a line, a block needs no key to show that it was meant.
  const laterWords = text.slice(reading.end).match(/(?<![a-z])[a-z]+(?=:)/g) ?? []
  const hasLaterKey = laterWords.some((word) => reading.syntax && newKey(reading.syntax, word))
  const isMeant = hasLaterKey || (isLong && !tag.yieldsToProse)
  return reading.endsEarly && isMeant ? warningsOf(reading, settings).slice(0, 1) : []
}

/**
 * The warning for an opener such as `(imgae:`, `(Image:` or `[image:`. It is written again as `(image:`, and gets a
 * warning only if the text then reads as a tag that nobody would take for prose.
 *
 * @param rest The text after the opener.
 * @param before The character before it.
 */
function wrongOpener(
  opener: Opener,
  rest: string,
  before: string,
  isOnLineStart: boolean,
  settings: Settings
): Array<Finding> {
  const {tag, typed, bracket, space, name, sign} = opener
  const head = `(${tag.name}:${sign !== ':' && /^\S/.test(rest) ? ' ' : ''}`
  // With its own brackets as the only parentheses, an outline finds the partner of a `（` or `[`.
  const swapped = rest
    .replace(/[()]/g, ' ')
    .replaceAll(bracket, '(')
    .replaceAll(closers[bracket] ?? ')', ')')
  const close = outline(swapped, settings).closer[0] as number
  // `[image src="a"]` is another tool's shortcode, `[[link: a]]` a wiki link, and `[link: a](b c)` Markdown's.
  if (bracket === '[' && (sign !== ':' || close < 0 || before === '[' || rest[close + 1] === '('))
    return []

  const text = head + (close < 0 ? rest : `${rest.slice(0, close)})`)
  const line = outline(text.replace(/[\n\r].*/s, ''), settings)
  const reading = (isOnLineStart && openLongForm(line, 0)) || read(text, settings, true)
  if (!reading || !isClearTag(reading, text, opener, settings)) return []

  const mayBeWord = mayBeOtherWord(opener)
  if (mayBeWord && !isOnLineStart) return []

  // The repair is only a guess if the repaired tag has a fault of its own, as `(vidoe: https://twitch.tv/a)` would.
  const isGuess = (reading.long ? [] : warningsOf(reading, settings)).some(
    ({ruleId, expected}) => expected === undefined && !/^missing-(?!scheme)/.test(ruleId)
  )

  if (bracket === '(' && !space && /[:：]/.test(sign)) {
    const reason = `\`${name}\` is not a tag, so the page shows it as text; did you mean \`${tag.name}\`?`
    const repair = {start: 1, end: 1 + name.length, change: tag.name}
    return [{ruleId: 'mistyped-tag', reason, isGuess: isGuess || mayBeWord, ...repair}]
  }

  const reason = `The page shows \`${typed}\` as text, since a tag has its name and a colon directly after \`(\`; write \`(${tag.name}:\``
  // What to replace: both brackets, or the name with its colon.
  const repair =
    bracket === '('
      ? {start: 1, end: typed.length, change: head.slice(1)}
      : {start: 0, end: typed.length + close + 1, change: close < 0 ? head : text}

  return [{ruleId: 'mistyped-opener', reason, isGuess, ...repair}]
}

/**
 * Whether a name that is one letter from a tag's may be a word of its own, which a fix would take off the page:
 * `(node: 20 title: LTS)`, `(trip: Rome title: Day 1)`. A URL after it rules that out, and so do swapped letters.
 */
function mayBeOtherWord({tag, name}: Opener): boolean {
  const typed = name.toLowerCase()
  const isSwap = [...typed].sort().join() === [...tag.name].sort().join()
  if (isSwap || !holdsProse(tag.value)) return false

  return tag.name.length < 5 || typed.length === tag.name.length || isOtherWord(typed, tag.name)
}

/** Whether the repaired `text` cannot be prose. */
function isClearTag(reading: Reading, text: string, opener: Opener, settings: Settings): boolean {
  const {syntax, long} = reading
  const {tag, bracket, space, name, sign} = opener
  if (!syntax) return false
  if (syntax.hasRareKey || (syntax.given.size > 0 && read(text, settings, false)))
    return long || fits(syntax.values[0]?.text ?? '', opener)
  // With neither a colon nor a key, as in `(image src="a.png" alt="A")`, nothing of it is Kaku.
  if (bracket === '[' || !/[:：]/.test(sign)) return false

  const isNameTypo =
    bracket === '(' &&
    !space &&
    (otherNames.has(name) || (isOneTypoFrom(name, tag.name) && !isOtherWord(name, tag.name)))
  // `(imgae: a.png)` needs no key, as `(image: a.png)` needs none.
  const needsNoKey = long
    ? name.length > 4
    : isAddress(tag.value.kind) && read(text, settings, false)

  return !!(isNameTypo && needsNoKey) || repairedKeys(syntax, opener, settings).length > 0
}

/** Read a tag as it would be read in a sentence of Markdown, or with `isMeant` even if it is prose there. */
function read(text: string, settings: Settings, isMeant: boolean): Reading | undefined {
  const place = {depth: 0, inLink: false, startsLine: false, isMeant}
  return readTag(outline(withoutQuoteMarkers(text), {...settings, dialect: 'mixed'}), 0, place)
}

/** The typos in a tag that has no key, if the repair of the first gives it a key and a fitting value. */
function repairedKeys(syntax: TagSyntax, opener: Opener, settings: Settings): Array<Finding> {
  const {text = '', start = 0} = syntax.values[0] ?? {}
  // "(file: a.txt lang: en)" is prose, since no repair gives it a key.
  const typos = keyTypos(syntax, settings).filter(
    ({mayBeProse, warning}) => !mayBeProse && (!opener.tag.yieldsToProse || warning.makes)
  )
  const starts = typos.map(({warning}) => Number(warning.start) - start)
  const value = text.slice(0, Math.min(...starts.filter((at) => at > 0).slice(0, 9), text.length))
  // "(Quote: To be. Source: Hamlet)" has the capitals of prose.
  const isLikeProse = !isAddress(opener.tag.value.kind) && /^[A-Z]/.test(opener.name)

  return !isLikeProse && fits(value.trim(), opener)
    ? typos.map(({warning}) => settle(warning, syntax))
    : []
}

/** Whether a first value suits this tag. The worse the opener is mistyped, the clearer the value must be. */
function fits(value: string, {tag, bracket, name, sign}: Opener): boolean {
  const hasColon = bracket !== '[' && /[:：]/.test(sign)
  const isNameRight = hasColon && (otherNames.has(name) || isOneTypoFrom(name, tag.name))

  // The name of a page, as in `(link: about txt: A)`, could be any word after a worse opener.
  if (!holdsProse(tag.value))
    return (
      isWhole(value, tag.value, tag) &&
      (isNameRight || !isAddress(tag.value.kind) || /[/#.:]/.test(value))
    )

  // With no colon, a sentence goes on in lower case: "(quote from the book, source: B)".
  return !!value && (hasColon || (name === tag.name && !/^\p{Ll}|[,;]$/u.test(value)))
}
