// Keys that a tag lacks, and that writers bring from HTML, from KirbyText or from a site with `extras`.
import {isAddress} from '../scan/addresses.js'
import {extraLayers, spellingsOf} from '../tags/extras.js'
import type {Tag} from '../types.js'

export const yesOrNo: RegExp = /^(?:true|yes|on|1|false|no|off|0)$/i
const size = /^["']?(?:\d+(?:\.\d+)?(?:px|%|r?em|v[hw])?|auto)["']?$/
const address = /^(?:https?:\/\/|\.{0,2}\/|#|mailto:)\S*$|^\S+\.\w{2,4}$|^self$/
const relation =
  '(?:no[a-z]+|me|external|sponsored|ugc|author|license|next|prev|tag|alternate|bookmark|help|tooltip|lightbox|footnote|preload|prefetch|search|privacy-policy|terms-of-service)'
const classes =
  /^(?!(?:.* )?(?:an?|and|in|is|of|the|to|we|you)(?: |$))[a-z_-][\w-]*(?: [a-z_-][\w-]*){0,5}$/

/** Each key, with what its values look like. */
const foreignKeys = new Map<string, RegExp>([
  ['target', /^["']?(?:_\w+|blank|self|new)["']?$/],
  ['rel', new RegExp(String.raw`^${relation}(?:\s+${relation})*$`)],
  ['style', /^[\w-]+\s*$|[;:]/],
  ['loading', /^(?:lazy|eager)$/],
  ['preload', /^(?:auto|metadata|none)$/],
  ['lang', /^[a-z]{2}(?:-\w+)?$/],
  ['id', /^[a-z][\w-]*$/],
  ['role', /^(?:button|link|img|presentation|none)$/],
  ['sizes', /\d(?:vw|px)/],
  ...named('width height max-width max-height min-width min-height', size),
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

export const extrasOption = '`extras` option (`--extras`)'

/**
 * Whether `word:` is such a key, and no word of prose.
 *
 * @param where `address` holds no prose. `noun` is text after a word such as "the".
 */
export function isForeignKey(
  word: string,
  value: string,
  {name}: Tag,
  where: 'address' | 'noun' | 'text'
): boolean {
  const pattern = foreignKeys.get(word)
  if (!pattern && !textKeys.test(word)) return false

  const fits = pattern?.test(value) ?? (/^(?:audio|image|video)$/.test(name) && !!value)
  return where === 'address' || (fits && !(where === 'noun' && looseKeys.test(word)))
}

/** Whether a text could be the value of one of a tag's keys. */
export function fitsKey(key: string, typed: string, {keys}: Tag): boolean {
  const {kind, oneOf, validate, when} = keys.get(key) ?? {}
  const value = typed.trim().replace(/,$/, '')

  if (oneOf) return oneOf.includes(value)
  if (validate) return !validate(value)
  if (isAddress(kind)) return address.test(value.replace(/^<|[,>].*/gs, ''))
  return (when ?? foreignKeys.get(key))?.test(value.replace(/^"|"$/g, '')) ?? true
}

/** Whether the `extras` option would make `word` a key of this tag. */
export function isExtra(word: string, {name}: Tag): boolean {
  return (
    !/^(?:alt|figcaption)$/.test(word) &&
    extraLayers().some((layer) => spellingsOf(layer[name]?.keys).includes(word))
  )
}

function named(names: string, pattern: RegExp): Array<[string, RegExp]> {
  return names.split(' ').map((name) => [name, pattern])
}
