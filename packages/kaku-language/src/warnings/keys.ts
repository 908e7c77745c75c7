// Typos in keys: a `word:` that stayed a part of a value, but was meant as a key. It is told from prose
// by where it stands (an address holds no prose) or by what follows it (`width: 600`).

import {fitsKey, isFlag, isYes, isYesOrNo, newKey} from '../scan/keys.js'
import type {TagSyntax} from '../scan/reading.js'
import {declarationOf, isAddress} from '../tags/kinds.js'
import {extension} from '../tags/media.js'
import type {Settings} from '../types.js'
import {needsTrust} from './choices.js'
import {flagTypos} from './flags.js'
import {isForeignKey} from './foreign-keys.js'
import {isOneTypoFrom, nearKey} from './near-key.js'
import {findStrays, type Stray} from './strays.js'
import type {Finding, Typo} from './warning.js'

/** A stray, with what the rules below ask about it. */
interface Suspect extends Stray {
  syntax: TagSyntax
  /** The key that its word spells, if any. */
  own: string | undefined
  inAddress: boolean
  /** Whether it is likely a noun of a sentence, as in "the title: Tea". */
  isNoun: boolean
  /** What the reader sees, to go on from "so". */
  effect: string
}

/** What a rule finds. Its range is the stray's word, unless it says otherwise. */
type Found = (Finding & {mayBeProse?: boolean}) | undefined

// In English and French. A capital A is more often a name, as in "Plan A", than an article.
const determiner =
  /(?:^|\s)(?:a|an|the|my|your|his|her|its|our|their|this|that|no|les?|la|une?|des?|du|[cmts]es?|[mts](?:a|on))\s+$/i

/** The warning for each typo in a tag's keys, with the key of the value that holds it. */
export function keyTypos(syntax: TagSyntax, settings: Settings): Array<Typo> {
  const typos = flagTypos(syntax)
  const suggested = new Set<string | undefined>()

  for (const stray of findStrays(syntax, settings)) {
    const {key, start, word} = stray
    const {mayBeProse = false, ...warning} = judge(suspectOf(stray, syntax)) ?? {}
    // Each key is offered only once.
    if (!('ruleId' in warning) || (warning.makes && suggested.has(warning.makes[0]))) continue

    suggested.add(warning.makes?.[0])
    typos.push({key, mayBeProse, warning: {start, end: start + word.length, ...warning}})
  }

  return typos
}

function suspectOf(stray: Stray, syntax: TagSyntax): Suspect {
  const {kind} = declarationOf(syntax.tag, stray.key)
  const inAddress = isAddress(kind)
  // With no key at all, `mixed` takes the tag for prose, and `kaku` does not.
  const effect = inAddress
    ? `the page shows ${syntax.given.size === 0 ? 'the tag as text, or ' : ''}a broken address`
    : kind === 'markup' || !stray.key
      ? 'the page shows it as text'
      : `it becomes a part of \`${stray.key}:\``
  const isNoun = !inAddress && determiner.test(stray.before) && !/A\s+$/.test(stray.before)

  return {...stray, syntax, own: syntax.tag.spellings.get(stray.word), inAddress, isNoun, effect}
}

function judge(suspect: Suspect): Found {
  const {syntax, word, own, sign, gap, isSpaced} = suspect

  if (!isSpaced) return touchingKey(suspect)
  // `tel:+1555` has a scheme.
  const isScheme = suspect.inAddress && !suspect.before && /^\S/.test(suspect.after) && sign === ':'
  if (isFlag(word, syntax.tag) || (isScheme && !own)) return undefined
  if (sign !== ':') return wrongSign(suspect)
  if (own) return gap ? spacedKey(suspect) : unusedKey(suspect)
  return mistypedKey(suspect) ?? textOfImage(suspect) ?? unknownKey(suspect) ?? touchingKey(suspect)
}

/** `author : A` after prose, in a tag that has no other space before a colon. */
function spacedKey({word, own = '', gap, start, after, syntax, isNoun, effect}: Suspect): Found {
  if (isNoun || !newKey(syntax, word) || !fitsKey(own, after, syntax.tag)) return undefined

  const reason = `\`${word} :\` has a space before its colon, so ${effect}; write \`${word}:\``
  const end = start + word.length + gap.length + 1
  return {ruleId: 'spaced-key', reason, end, change: `${word}:`, makes: [own, after]}
}

/** A key that is typed rightly, but comes twice, or has a value that nearly fits. */
function unusedKey({word, own = '', key, start, before, after, syntax, effect}: Suspect): Found {
  const {kind, oneOf, safe, fits} = declarationOf(syntax.tag, own)
  const [value = ''] = after.trim().split('\n', 1)

  // A right `open: true` is no typo. The words after it have kept it from being a key.
  if (fitsKey(own, value, syntax.tag)) {
    const reason = `\`${word}:\` comes twice. The first starts its value, so ${effect} here; write \`${word}\\:\` where it is only a word`
    return syntax.given.has(own) ? {ruleId: 'repeated-key', reason} : undefined
  }

  if (safe && fits?.(value, false))
    return {
      ruleId: 'invalid-value',
      reason: `This \`${word}:\` is no key, so ${effect}, since ${needsTrust}`
    }

  if (!fits && oneOf?.some((choice) => value.startsWith(`${choice} `))) {
    const reason = `\`${word}:\` has more than a choice after it, so ${effect}; put the text before the keys`
    return {ruleId: 'invalid-value', reason}
  }

  const amount = kind === 'number' ? /^\d\S*$/ : /^\d[\d.]*(?:r?em|v[hw]|%)$/
  const isYesNo = kind === 'boolean' && isYesOrNo(value)
  const choice = isYesNo ? `${isYes(value)}` : oneOf?.find((one) => isOneTypoFrom(value, one))
  // No sentence has started yet. A line of a body may well start with "open: 9 to 5".
  const followsKey = (key ? /^\S* ?$/.test(before) : !before) && own !== 'open'
  const isMeant = (kind === 'boolean' || kind === 'number') && followsKey
  if (!choice && !isMeant && !amount.test(value)) return undefined

  const change = choice && `${word}: ${choice}`
  const reason = `This value does not fit \`${word}:\`, which is then no key, so ${effect}${change ? `; write \`${change}\`` : ''}`
  const end = start + word.length + 1 + after.indexOf(value) + value.length
  return {ruleId: 'invalid-value', reason, end, change}
}

/** `alt; A`, `alt=A` and `alt="A"`. */
function wrongSign(suspect: Suspect): Found {
  const {word, gap, sign, start, before, after, syntax, inProse, isNoun, effect} = suspect
  const meant = newKey(syntax, word)
  if (!meant || !after.trim() || (inProse && !fitsKey(meant, after, syntax.tag))) return undefined

  // "It is open source; use it".
  const joinsClauses = /\b[a-z]+ $/.test(before) && /^ (?:[a-z]+|I)\b(?![.:]\S)/.test(after)
  if (inProse && (isNoun || joinsClauses) && (sign !== '=' || gap)) return undefined

  const [quoted = '', , inside] = /^\s*(["'“])([^"”\n]*?)(?:\1|”)(?=,?\s*$)/.exec(after) ?? []
  const isQuoted = sign === '=' && /^\s*["'“]/.test(after)
  const value = isQuoted ? inside && ` ${inside}` : /^\S/.test(after) ? ' ' : ''

  return {
    ruleId: 'mistyped-key',
    reason: `\`${word}${gap && ' '}${sign}\` is no key, so ${effect}; write \`${word}:\`${isQuoted ? ', with no quotes around its value' : ''}`,
    end: start + word.length + gap.length + 1 + (isQuoted ? quoted.length : 0),
    change: value === undefined ? undefined : `${word}:${value}`,
    makes: [meant, inside ?? after]
  }
}

/** `a.pngalt: A` and `Hi.author: A`, but not the `context:` of prose. */
function touchingKey(suspect: Suspect): Found {
  const {word, gap, sign, before, after, syntax, inAddress, effect} = suspect
  const spelling = [...syntax.tag.spellings.keys()].find((one) => word.endsWith(one))
  const meant = newKey(syntax, spelling)
  if (!spelling || !meant || gap || sign !== ':' || !/^\s/.test(after)) return undefined

  const lead = before + word.slice(0, -spelling.length)
  if (!(inAddress ? /[!-~\p{L}”’]$/u : /[!,.?”]$/).test(lead)) return undefined

  if (!inAddress && !fitsKey(meant, after, syntax.tag)) return undefined

  // In `/context: A`, the address could be `/con`, or lack the key.
  const hasEnded =
    /,$|^(?:html?|kaku|md|pdf)$/.test(extension(lead) || lead) ||
    syntax.tag.bare(lead.split(/[/#\s]/).at(-1) ?? '', false)

  return {
    ruleId: 'unspaced-key',
    reason: `\`${spelling}:\` touches the ${inAddress ? 'address' : 'text'} before it, so ${effect}; put a space between them`,
    start: suspect.start + word.length - spelling.length,
    change: ` ${spelling}`,
    isGuess: !hasEnded,
    makes: [meant, after]
  }
}

/** `atl: A`, and a capital where prose could stand: `(details: Summary: A`. */
function mistypedKey({word, gap, after, syntax, inProse, isNoun, effect}: Suspect): Found {
  const {tag} = syntax
  const meant = nearKey(word, syntax, inProse)
  if (!meant || (inProse && (gap || isNoun || !fitsKey(meant, after, tag)))) return undefined

  const reason = `\`${word}:\` is not a key of \`${tag.name}\`; did you mean \`${meant}:\`? As it is, ${effect}`
  return {ruleId: 'mistyped-key', reason, change: meant, makes: [meant, after]}
}

/** People expect `text:` to be the words of an image, as it is those of a link. */
function textOfImage({word, after, syntax, inProse, effect}: Suspect): Found {
  const meant = ['alt', 'figcaption'].find((key) => !syntax.given.has(key))
  if (word !== 'text' || syntax.tag.name !== 'image' || !meant || inProse) return undefined

  const reason = `\`text:\` is not a key of \`image\`, so ${effect}; use \`alt:\` to describe it, or \`figcaption:\` for a caption`
  return {ruleId: 'unknown-key', reason, change: meant, makes: [meant, after]}
}

/** `popup: yes`, and `class: wide` on a site with no `extras`. */
function unknownKey(suspect: Suspect): Found {
  const {word, after, syntax, inAddress, isNoun, effect} = suspect
  const {tag} = syntax
  const where = inAddress ? 'url' : isNoun ? 'noun' : 'text'
  if (!isForeignKey(word, after.trim(), tag, where)) return undefined

  const isExtra = word === 'class' && (tag.name === 'image' || tag.name === 'link')
  const fix = isExtra ? needsTrust : 'remove it, or declare it in `tags`'
  const reason = `\`${word}:\` is not a key of \`${tag.name}\`, so ${effect}; ${fix}`
  return {ruleId: 'unknown-key', reason, mayBeProse: !inAddress}
}
