// Typos in keys: a `word:` that stayed a part of a value, but was meant as a key. It is told from prose
// by where it stands (an address holds no prose) or by what follows it (`width: 600`).

import {fitsKey, isFlag, isYes, isYesOrNo, newKey} from '../scan/keys.js'
import type {TagSyntax} from '../scan/reading.js'
import {declarationOf} from '../tags/kinds.js'
import {extension} from '../tags/media.js'
import type {Settings} from '../types.js'
import {needsTrust} from './choices.js'
import {flagTypos} from './flags.js'
import {isForeignKey} from './foreign-keys.js'
import {isOneTypoFrom, nearKey} from './near-key.js'
import {findStrays, type Stray} from './strays.js'
import type {Finding, Typo} from './warning.js'

/** A warning about a stray `word:`, or nothing. Its range is that word, unless it gives another. */
type Found = (Finding & {mayBeProse?: boolean}) | undefined

/** The warning for each typo in a tag's keys, with the key of the value that holds it. */
export function keyTypos(syntax: TagSyntax, settings: Settings): Array<Typo> {
  const typos = flagTypos(syntax)
  const suggested = new Set<string | undefined>()

  for (const stray of findStrays(syntax, settings)) {
    const {key, start, word} = stray
    const {mayBeProse = false, ...warning} = judge(stray) ?? {}
    // Each key is offered only once.
    if (!('ruleId' in warning) || (warning.makes && suggested.has(warning.makes[0]))) continue

    suggested.add(warning.makes?.[0])
    typos.push({key, mayBeProse, warning: {start, end: start + word.length, ...warning}})
  }

  return typos
}

function judge(stray: Stray): Found {
  const {syntax, word, own, sign, gap, isSpaced} = stray

  if (!isSpaced) return touchingKey(stray)
  // `tel:+1555` has a scheme.
  const isScheme = stray.inAddress && !stray.before && /^\S/.test(stray.after) && sign === ':'
  if (isFlag(word, syntax.tag) || (isScheme && !own)) return undefined
  if (sign !== ':' || (own && gap)) return wrongSign(stray)
  if (own) return unusedKey(stray)
  return mistypedKey(stray) ?? textOfImage(stray) ?? unknownKey(stray) ?? touchingKey(stray)
}

/** A key that is typed rightly, but comes twice, or has a value that nearly fits. */
function unusedKey({word, own = '', key, start, before, after, syntax, effect}: Stray): Found {
  const {kind, oneOf, safe, fits} = declarationOf(syntax.tag, own)
  const [value = ''] = after.trim().split('\n', 1)

  // A right `open: true` is no typo. The words after it have kept it from being a key.
  if (fitsKey(own, value, syntax.tag)) {
    const reason = `\`${word}:\` comes twice. The first starts its value, so ${effect} here; write \`${word}\\:\` where it is only a word`
    return syntax.given.has(own) ? {ruleId: 'repeated-key', reason} : undefined
  }

  if (safe && fits?.(value, false))
    return {ruleId: 'invalid-value', reason: `\`${word}:\` is text here, since ${needsTrust}`}

  if (!fits && oneOf?.some((choice) => value.startsWith(`${choice} `))) {
    const reason = `\`${word}:\` has more than a choice after it, so ${effect}; put the text before the keys`
    return {ruleId: 'invalid-value', reason}
  }

  const amount = kind === 'number' ? /^\d\S*$/ : /^\d[\d.]*(?:r?em|v[hw]|%)$/
  const isYesNo = kind === 'boolean' && isYesOrNo(value)
  const nearChoice = oneOf?.find((one) => isOneTypoFrom(value, one))
  const choice = isYesNo
    ? `${isYes(value)}`
    : (nearChoice ?? (safe?.test(`_${value}`) && `_${value}`))
  // Directly after another key's value, the word cannot be prose. But a line of a body may well start with "open: 9 to 5".
  const followsKey = (key ? /^\S* ?$/.test(before) : !before) && own !== 'open'
  const isMeant = (kind === 'boolean' || kind === 'number') && followsKey
  if (!choice && !isMeant && !amount.test(value)) return undefined

  const change = choice ? `${word}: ${choice}` : undefined
  const reason = `This value does not fit \`${word}:\`, which is then no key, so ${effect}${change ? `; write \`${change}\`` : ''}`
  const end = start + word.length + 1 + after.indexOf(value) + value.length
  return {ruleId: 'invalid-value', reason, end, change}
}

/** `alt; A`, `alt=A` and `alt="A"`, and `author : A` in a tag with no other space before a colon. */
function wrongSign(stray: Stray): Found {
  const {word, gap, sign, start, before, after, syntax, inProse, isNoun, effect} = stray
  const meant = newKey(syntax, word)
  if (!meant || !after.trim() || (inProse && !fitsKey(meant, after, syntax.tag))) return undefined

  // "It is open source; use it".
  const joinsClauses =
    sign !== ':' && /\b[a-z]+ $/.test(before) && /^ (?:[a-z]+|I)\b(?![.:]\S)/.test(after)
  if (inProse && (isNoun || joinsClauses) && (sign !== '=' || gap)) return undefined

  const [quoted = '', , inside] = /^\s*(["'“])([^"”\n]*?)(?:\1|”)(?=,?\s*$)/.exec(after) ?? []
  const isQuoted = sign === '=' && /^\s*["'“]/.test(after)
  const value = isQuoted ? inside && ` ${inside}` : /^\S/.test(after) ? ' ' : ''

  return {
    ruleId: sign === ':' ? 'spaced-key' : 'mistyped-key',
    reason: `\`${word}${gap && ' '}${sign}\` is no key, so ${effect}; write \`${word}:\`${isQuoted ? ', with no quotes around its value' : ''}`,
    end: start + word.length + gap.length + 1 + (isQuoted ? quoted.length : 0),
    change: value === undefined ? undefined : `${word}:${value}`,
    makes: [meant, inside ?? after]
  }
}

/** `a.pngalt: A` and `Hi.author: A`, but not the `context:` of prose. */
function touchingKey(stray: Stray): Found {
  const {word, gap, sign, before, after, syntax, inAddress, effect} = stray
  const spelling = [...syntax.tag.spellings.keys()].find((one) => word.endsWith(one))
  const meant = newKey(syntax, spelling)
  if (!spelling || !meant || gap || sign !== ':' || !/^\s/.test(after)) return undefined

  const lead = before + word.slice(0, -spelling.length)
  const followsSentence = /[!,.?”]$/.test(lead) && fitsKey(meant, after, syntax.tag)
  if (!(inAddress ? /\S$/.test(lead) : followsSentence)) return undefined

  // In `/context: A`, the address could be `/con`, or lack the key.
  const hasEnded =
    /,$|^(?:html?|kaku|md|pdf)$/.test(extension(lead) || lead) ||
    syntax.tag.bare(lead.split(/[/#\s]/).at(-1) ?? '', false)

  return {
    ruleId: 'unspaced-key',
    reason: `\`${spelling}:\` touches the ${inAddress ? 'URL' : 'text'} before it, so ${effect}; put a space between them`,
    start: stray.start + word.length - spelling.length,
    change: ` ${spelling}`,
    isGuess: !hasEnded,
    makes: [meant, after]
  }
}

/** `atl: A`, and a capital where prose could stand: `(details: Summary: A`. */
function mistypedKey({word, gap, after, syntax, inProse, isNoun, effect}: Stray): Found {
  const {tag} = syntax
  const meant = nearKey(word, syntax, inProse)
  if (!meant || (inProse && (gap || isNoun || !fitsKey(meant, after, tag)))) return undefined

  const reason = `\`${word}:\` is not a key of \`${tag.name}\`; did you mean \`${meant}:\`? As it is, ${effect}`
  return {ruleId: 'mistyped-key', reason, change: meant, makes: [meant, after]}
}

/** People expect `text:` to be the words of an image, as it is those of a link. */
function textOfImage({word, after, syntax, inProse, effect}: Stray): Found {
  const meant = ['alt', 'figcaption'].find((key) => !syntax.given.has(key))
  if (word !== 'text' || syntax.tag.name !== 'image' || !meant || inProse) return undefined

  const reason = `\`text:\` is not a key of \`image\`, so ${effect}; use \`alt:\` to describe it, or \`figcaption:\` for a caption`
  return {ruleId: 'unknown-key', reason, change: meant, makes: [meant, after]}
}

/** `popup: yes`, and `class: wide` on a site with no `extras`. */
function unknownKey(stray: Stray): Found {
  const {word, after, syntax, inAddress, isNoun, effect} = stray
  const {tag} = syntax
  const where = inAddress ? 'url' : isNoun ? 'noun' : 'text'
  if (!isForeignKey(word, after.trim(), tag, where)) return undefined

  const isExtra = word === 'class' && (tag.name === 'image' || tag.name === 'link')
  const fix = isExtra ? needsTrust : 'remove it, or declare it in `tags`'
  const reason = `\`${word}:\` is not a key of \`${tag.name}\`, so ${effect}; ${fix}`
  return {ruleId: 'unknown-key', reason, mayBeProse: !inAddress}
}
