// Typos in flags, such as `autoplay`.
import type {TagSyntax} from '../scan/reading.js'
import {extrasOption, isExtra, yesOrNo} from './foreign-keys.js'
import {isOneTypoFrom} from './near-key.js'
import {printable} from './printable.js'
import type {Stray} from './strays.js'
import type {Finding, Typo} from './warning.js'

export function isYes(value: string): boolean {
  return /^(?:true|yes|on|1)$/i.test(value)
}

/** The warning for a word that was meant as a flag, and is in the first value: `autopaly`, or `loop` without `extras`. */
export function flagTypos({tag, values: [first]}: TagSyntax): Array<Typo> {
  if (!first || tag.value.kind === 'markup' || !/\s/.test(first.text)) return []

  const [, address = '', rest = ''] = /^(\S+\s+)([a-z][a-z\s,]*)$/i.exec(first.text) ?? []
  const flags = [...tag.keys].flatMap(([key, {kind}]) => (kind === 'flag' ? key : []))
  const nearFlag = (word: string): string | undefined =>
    flags.find((flag) => flag.length > 3 && isOneTypoFrom(word.toLowerCase(), flag))
  const isExtraFlag = (word: string): boolean =>
    /^(?:controls|loop|muted)$/.test(word) && isExtra(word, tag)
  const words = rest.match(/\w+/g) ?? []
  const word = words.find((one) => !tag.spellings.has(one))
  if (!word || !words.every((one) => tag.spellings.has(one) || nearFlag(one) || isExtraFlag(one)))
    return []

  const start = first.start + address.length + rest.indexOf(word)
  const change = nearFlag(word)
  const fix = change ? `did you mean \`${change}\`?` : `turn on the ${extrasOption}, which adds it`
  const reason = `\`${word}\` is not a flag of \`${tag.name}\`, so the page shows the tag as text, or a broken address; ${fix}`
  const ruleId = change ? 'mistyped-key' : 'unknown-key'

  return [{key: undefined, warning: {ruleId, reason, start, end: start + word.length, change}}]
}

/**
 * The warning for `autoplay: true`.
 *
 * @param isInPlace Whether it stands where a flag can: directly after the first value.
 */
export function flagWithValue(stray: Stray, isInPlace: boolean): Finding | undefined {
  const {word, gap, sign, start, after} = stray
  const value = after.trim()
  if (!isInPlace && !yesOrNo.test(value)) return undefined

  const isNo = yesOrNo.test(value) && !isYes(value)
  const end = start + word.length + gap.length + 1 + after.trimEnd().length
  const typed = printable(`${sign === ':' ? ': ' : sign}${value.slice(0, 20)}`)
  const fix = isNo
    ? `leave \`${word}${typed}\` out`
    : `drop \`${typed}\`${isInPlace ? '' : ', and put it directly after the address'}`
  const change = !isInPlace ? undefined : isYes(value) ? word : isNo ? '' : undefined
  const reason = `\`${word}\` is a flag, and with a value it is read as text; ${fix}`

  // When the fix deletes the flag, it deletes the space before it too.
  return {ruleId: 'flag-with-value', reason, start: start - Number(change === ''), end, change}
}
