// Typos in keys: a `word:` that stayed a part of a value, but was meant as a key. It is told from prose
// by where it stands (an address holds no prose) or by what follows it (`width: 600`).

import {isAddress} from '../scan/addresses.js'
import type {TagSyntax} from '../scan/reading.js'
import {kindOf, newKey} from '../scan/tag.js'
import {extraLayers, spellingsOf} from '../tags/extras.js'
import type {Settings, Tag} from '../types.js'
import {nearKey} from './near-key.js'
import {printable} from './printable.js'
import {scriptTypos} from './scripts.js'
import {findStrays, type Stray} from './strays.js'
import type {Typo, Warning} from './warning.js'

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
    /^(?:(?:no\w+|me|external|sponsored|ugc|author|license|next|prev|tag|alternate|bookmark|help|tooltip|lightbox|footnote|preload|prefetch|search|privacy-policy|terms-of-service)\s*)+$/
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
  ['open', /^(?:true|false)$/],
  ...named('captions fallback', /^\S+\.\w{2,4}(?:,|$)/),
  ...named('poster link href src srcset cite', address)
])

// Any words can follow these keys, so they are only reported in `image`, `video` and `audio`.
const textKeys = /^(?:alt|caption|title)$/
// The values of these keys can be plain words, so they are not reported after a determiner.
const looseKeys = /^(?:alt|caption|title|class|id|lang|link|style)$/
// After a determiner, in English or French, `word:` is a noun of the sentence: "the title: Tea".
const determiner =
  /(?:^|\s)(?:a|an|the|my|your|his|her|its|our|their|this|that|no|les?|la|une?|des?|du|[cmts]es?|[mts](?:a|on))\s+$/i

/** Whether a word is a key somewhere else, and so hardly a word of prose. */
export function isForeignKey(word: string): boolean {
  return foreignKeys.has(word) || textKeys.test(word)
}

/** The warning for each typo in a tag's keys, with the key of the value that holds it. */
export function keyTypos(syntax: TagSyntax, settings: Settings): Array<Typo> {
  /** A key is only suggested once. */
  const suggested = new Set<string>()
  const inStrays = findStrays(syntax, settings).flatMap((stray) => {
    const {key, start, word} = stray
    const warning = typoOf(stray, syntax, suggested)
    return warning ? {key, warning: {start, end: start + word.length, ...warning}} : []
  })

  return [...extraFlags(syntax), ...scriptTypos(syntax, settings), ...inStrays]
}

/** The warning for `(video: a.mp4 loop)` without `extras`, where `loop` is a part of the address. */
function extraFlags({tag, values: [first]}: TagSyntax): Array<Typo> {
  const [, address = '', flags = ''] = /^(\S+\s+)([a-z\s,]+)$/.exec(first?.text ?? '') ?? []
  const words = flags.match(/\w+/g) ?? []
  const word = words.find((one) => !tag.spellings.has(one))
  const areFlags = words.every((one) => /^(?:autoplay|controls|g|loop|muted)$/.test(one))
  if (!first || !word || !areFlags || !isExtra(word, tag)) return []

  const start = first.start + address.length + flags.indexOf(word)
  const reason = `\`${word}\` is not a flag of \`${tag.name}\`, and is read as a part of the address; turn on the ${option}, which adds it`
  return [
    {key: undefined, warning: {ruleId: 'unknown-key', reason, start, end: start + word.length}}
  ]
}

function typoOf(stray: Stray, syntax: TagSyntax, suggested: Set<string>): Warning | undefined {
  const {word, gap, start, key, before, after} = stray
  const {tag} = syntax
  const inAddress = isAddress(kindOf(tag, key))
  // A capital A is more often a name, as in "Plan A", than an article.
  const mayBeProse = !inAddress && determiner.test(before) && !/A\s+$/.test(before)
  const own = tag.spellings.get(word)

  if (own && kindOf(tag, own) === 'flag') return flagWithValue(stray, !key)

  // Such a key has stayed text because it was found to be prose, which `open: yes` is not.
  if (own && !gap && tag.keys.get(own)?.when) {
    const value = after.trim()
    if (own !== 'open' || syntax.given.has(own) || !yesOrNo.test(value)) return undefined

    const expected = `open: ${yes.test(value)}`
    const end = start + word.length + 1 + after.trimEnd().length
    return {
      ruleId: 'mistyped-key',
      reason: `\`open: ${value}\` is text; write \`${expected}\``,
      end,
      expected
    }
  }

  if (gap && own) {
    if (mayBeProse || !newKey(syntax, word) || suggested.has(own)) return undefined
    suggested.add(own)
    const reason = `\`${word} :\` is text, since a key has no space before its colon; write \`${word}:\``
    const end = start + word.length + gap.length + 1
    return {ruleId: 'spaced-key', reason, end, expected: `${word}:`}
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

  // People expect `text:` to be the words of an image, as it is those of a link.
  if (word === 'text' && !own && tag.name === 'image' && !mayBeProse && after.trim()) {
    const key = ['alt', 'figcaption'].find((one) => !syntax.given.has(one) && !suggested.has(one))
    const reason = `\`text:\` is not a key of \`image\`; use \`alt:\` to describe it, or \`figcaption:\` for a caption`
    // "Alt text: …" and "with the text: …" are prose.
    if (key && (inAddress || !/\b(?:alt|with|of|and)\s+$/i.test(before)))
      return {ruleId: 'unknown-key', reason, expected: inAddress ? key : undefined}
  }

  const isMedium = /^(?:audio|image|video)$/.test(tag.name)
  const fits = foreignKeys.get(word)?.test(after.trim()) ?? (isMedium && !!after.trim())
  if (own || !isForeignKey(word) || !(inAddress || (fits && !(mayBeProse && looseKeys.test(word)))))
    return undefined

  const fix = isExtra(word, tag)
    ? `turn on the ${option}, which adds it`
    : `remove it, or declare it in \`tags\``
  const reason = `\`${word}:\` is not a key of \`${tag.name}\`, and is read as a part of the ${inAddress ? 'address' : 'text'}; ${fix}`
  return {ruleId: 'unknown-key', reason}
}

/**
 * The warning for `autoplay: true`.
 *
 * @param isInPlace Whether it stands where a flag can: directly after the first value.
 */
function flagWithValue({word, gap, start, after}: Stray, isInPlace: boolean): Warning | undefined {
  const value = after.trim()
  if (!isInPlace && !yesOrNo.test(value)) return undefined

  const end = start + word.length + gap.length + 1 + after.trimEnd().length
  const fix = no.test(value)
    ? `leave \`${word}: ${value}\` out`
    : `drop \`: ${printable(value.slice(0, 20))}\`${isInPlace ? '' : ', and put it directly after the address'}`
  const expected = !isInPlace ? undefined : yes.test(value) ? word : no.test(value) ? '' : undefined
  const reason = `\`${word}\` is a flag, and takes no value; ${fix}`

  // When the fix deletes the flag, it deletes the space before it too.
  return {
    ruleId: 'flag-with-value',
    reason,
    start: start - (expected === '' ? 1 : 0),
    end,
    expected
  }
}

const option = '`extras` option (`--extras`)'

/** Whether the `extras` option would make `word` a key of this tag. */
function isExtra(word: string, {name}: Tag): boolean {
  return (
    !/^(?:alt|figcaption)$/.test(word) &&
    extraLayers().some((layer) => spellingsOf(layer[name]?.keys).includes(word))
  )
}

function named(names: string, pattern: RegExp): Array<[string, RegExp]> {
  return names.split(' ').map((name) => [name, pattern])
}
