// Slips in keys. Each is told from prose by where it stands, or by what follows it.
import type {TagSyntax} from '../scan/reading.js'
import {newKey} from '../scan/tag.js'
import {extraKeys} from '../tags/built-in.js'
import type {Settings, Tag} from '../types.js'
import {nearKey} from './near-key.js'
import {printable} from './printable.js'
import {findStrays, type Stray} from './strays.js'
import type {Warning} from './warning.js'

const yes = /^(?:true|yes|on|1)$/i
const no = /^(?:false|no|off|0)$/i
const yesOrNo = /^(?:true|yes|on|1|false|no|off|0)$/i
const size = /^["']?(?:\d+(?:\.\d+)?(?:px|%|r?em|v[hw])?|auto)["']?$/
const address = /^(?:https?:\/\/|\.{0,2}\/|#|mailto:)\S*$|^\S+\.\w{2,4}$|^self$/
const classes =
  /^(?!(?:.* )?(?:an?|and|in|is|of|the|to|we|you)(?: |$))[a-z_-][\w-]*(?: [a-z_-][\w-]*){0,5}$/

/** Keys that authors bring from HTML or KirbyText, each with what its values look like. */
const foreignKeys = new Map<string, RegExp>([
  ['target', /^["']?(?:_\w+|blank|self|new)["']?$/],
  [
    'rel',
    /^(?:(?:no\w+|me|external|sponsored|ugc|author|license|next|prev|tag|alternate|bookmark|help)\s*)+$/
  ],
  ['style', /^[\w-]+\s*$|[;:]/],
  ['loading', /^(?:lazy|eager)$/],
  ['preload', /^(?:auto|metadata|none)$/],
  ['lang', /^[a-z]{2}(?:-\w+)?$/],
  ['id', /^[a-z][\w-]*$/],
  ['role', /^(?:button|link|img|presentation|none)$/],
  ['sizes', /\d(?:vw|px)/],
  ...named('width height', size),
  ...named('class imgclass linkclass', classes),
  ...named('popup download controls loop muted autoplay playsinline', yesOrNo),
  ...named('poster link href src srcset cite', address)
])

// Any words can follow these, so they count only where the text is an image's or a medium's.
const textKeys = /^(?:alt|caption|title)$/
// The values of these can be plain words.
const looseKeys = /^(?:alt|caption|title|class|id|lang|link|style)$/
// After these, a word is a noun of the sentence.
const determiner =
  /(?:^|\s)(?:a|an|the|my|your|his|her|its|our|their|this|that|no|les?|la|une?|des?|du|[cmts]es?|[mts](?:a|on))\s+$/i

/** Whether a word is a key somewhere else, and so hardly a word of prose. */
export function isForeignKey(word: string): boolean {
  return foreignKeys.has(word) || textKeys.test(word)
}

export function keySlips(
  syntax: TagSyntax,
  settings: Settings
): Array<Warning & {key: string | undefined}> {
  const suggested = new Set<string>()

  return findStrays(syntax, settings).flatMap((stray) => {
    const warning = slipOf(stray, syntax, suggested)
    return warning
      ? {start: stray.start, end: stray.start + stray.word.length, ...warning, key: stray.key}
      : []
  })
}

function slipOf(stray: Stray, syntax: TagSyntax, suggested: Set<string>): Warning | undefined {
  const {word, gap, start, key, before, after} = stray
  const {tag} = syntax
  const inAddress = (key ? tag.keys.get(key) : tag.value)?.kind === 'address'
  // A capital A is more often a name than an article.
  const mayBeProse = !inAddress && determiner.test(before) && !/A\s+$/.test(before)
  const own = tag.spellings.get(word)

  if (own && tag.keys.get(own)?.kind === 'flag') return flagWithValue(stray, !key)

  if (gap && own) {
    if (mayBeProse || !newKey(syntax, word) || suggested.has(own)) return undefined
    suggested.add(own)
    const reason = `\`${word} :\` is text, since a key has no space before its colon; write \`${word}:\``
    return {
      ruleId: 'spaced-key',
      reason,
      end: start + word.length + gap.length + 1,
      expected: `${word}:`
    }
  }

  const near = gap && !inAddress ? undefined : nearKey(word, syntax)

  if (near && !suggested.has(near)) {
    const isCertain = inAddress || !(mayBeProse || word === `${near}s`)
    suggested.add(near)
    return {
      ruleId: 'mistyped-key',
      reason: `\`${word}:\` is not a key of \`${tag.name}\`; did you mean \`${near}:\`?${isExtra(word, tag) ? ` The ${option} adds \`${word}:\` too` : ''}`,
      expected: isCertain ? near : undefined
    }
  }

  const isMedium = /^(?:audio|image|video)$/.test(tag.name)
  const fits = foreignKeys.get(word)?.test(after.trim()) ?? (isMedium && !!after.trim())
  if (own || !isForeignKey(word) || !(inAddress || (fits && !(mayBeProse && looseKeys.test(word)))))
    return undefined

  const mend = isExtra(word, tag)
    ? `turn on the ${option}, which adds it`
    : `remove it, or declare it in \`tags\``
  return {
    ruleId: 'unknown-key',
    reason: `\`${word}:\` is not a key of \`${tag.name}\`, and is read as a part of the ${inAddress ? 'address' : 'text'}; ${mend}`
  }
}

function flagWithValue({word, gap, start, after}: Stray, isInPlace: boolean): Warning | undefined {
  const value = after.trim()
  if (!isInPlace && !yesOrNo.test(value)) return undefined

  const end = start + word.length + gap.length + 1 + after.trimEnd().length
  const mend = no.test(value)
    ? `leave \`${word}: ${value}\` out`
    : `drop \`: ${printable(value.slice(0, 20))}\`${isInPlace ? '' : ', and put it directly after the address'}`
  const expected = !isInPlace ? undefined : yes.test(value) ? word : no.test(value) ? '' : undefined

  // What goes takes the space before it along.
  return {
    ruleId: 'flag-with-value',
    reason: `\`${word}\` is a flag, and takes no value; ${mend}`,
    start: expected === '' ? start - 1 : start,
    end,
    expected
  }
}

const option = '`extras` option (`--extras`)'

function isExtra(word: string, {name}: Tag): boolean {
  return Object.entries(extraKeys[name]?.keys ?? {}).some(
    ([key, value]) =>
      key !== 'alt' && (typeof value === 'object' ? value.aliases?.includes(word) : key === word)
  )
}

function named(names: string, pattern: RegExp): Array<[string, RegExp]> {
  return names.split(' ').map((name) => [name, pattern])
}
