// Whether a `word:` in a value starts a key. It does if the tag has that key, and has not had it yet, but:
//
//   alt: Its width: enormous      After prose, a key with a kind of value needs a value that fits.
//   a.png Alt: A                  A capital counts only after a URL, a number or a flag,
//   /a text : A                   and so does a space before the colon, unless the opener or the first key has one.
import {declarationOf, fitsAfterProse, holdsProse, isAddress, looksLikeUrl} from '../tags/kinds.js'
import type {Tag, ValueDeclaration} from '../types.js'
import {cleanLiteral, cleanUrl} from './clean.js'
import {isMark, type Label, labelAt, labelPattern, withoutMarks} from './name.js'
import {isSpace, type Outline, withoutPadding} from './outline.js'
import type {TagSyntax} from './reading.js'

/** The value that a scanner is in: its key, if it has one, and where it starts. */
export interface OpenValue {
  key: string | undefined
  start: number
}

/** How far a scan looks for the end of one value. Without a limit, nested openers would be quadratic. */
export const longestValue = 2048

/** What Chinese and Japanese end a phrase with. No space follows these. */
const wideStops = '。、，！？；」』）'
const laterLabel = new RegExp(String.raw`(?<=[\s${wideStops}])${labelPattern}`, 'gi')
const yes = /^(?:true|yes|on|1)$/i
const yesOrNo = /^(?:true|yes|on|1|false|no|off|0)$/i

/** Whether a key can start at `index`: after white space, a mark or a full-width stop. */
export function startsWord(source: string, index: number, value: OpenValue): boolean {
  if (index === 0 || isSpace(source, index - 1) || isMark(source, index)) return true

  const before = source.charAt(index - 1)
  return before > '~' && (wideStops.includes(before) || (before === '：' && index === value.start))
}

/** The key, not a flag, that `word` spells, unless it was given before. */
export function newKey(syntax: TagSyntax, word: string | undefined): string | undefined {
  const key = word && syntax.tag.spellings.get(word)
  return key && !isFlag(word, syntax.tag) && !syntax.given.has(key) ? key : undefined
}

/**
 * The key that starts at `index` inside `value`, and how its name and colon were typed. A flag with a colon, as in `loop: true`, is a key too.
 *
 * @param isAlone Whether `text` is that one value, as when a tree is serialized. The value then runs to the end of `text`.
 */
export function keyAt(
  text: Outline,
  index: number,
  syntax: TagSyntax,
  value: OpenValue,
  isAlone = false
): {key: string; label: Label} | undefined {
  const {source} = text
  const {tag, given} = syntax
  const label = labelAt(source, index)
  const key = label && tag.spellings.get(label.name.toLowerCase())
  if (!key || given.has(key)) return undefined

  const outer = declarationOf(tag, value.key)
  const hasCapital = !tag.spellings.has(label.name)

  if (hasCapital || (label.isSpaced && !syntax.isSpaced)) {
    const before = typedBefore()
    const isAfterColon = isAlone || /[:：]/.test(source.charAt(value.start - 1))
    const followsOpener = !before && !value.key && isAfterColon
    if (!(followsOpener ? !hasCapital : isWhole(before, outer, tag))) return undefined
  }

  return fits(declarationOf(tag, key), label.end) ? {key, label} : undefined

  function typedBefore(): string {
    const end = Math.min(index, value.start + longestValue)
    return withoutPadding(source.slice(value.start, end)).trim() + (end < index ? ' …' : '')
  }

  function fits(declaration: ValueDeclaration, start: number): boolean {
    const {kind, when} = declaration
    const isAfterProse = holdsProse(outer)
    if (!(isAfterProse ? when || !holdsProse(declaration) : kind === 'flag')) return true

    const closer = isAlone ? -1 : (text.closer[start] as number)
    const end = Math.min(closer < 0 ? source.length : closer, start + longestValue)
    // The serializer does not know what will follow the value, so it escapes each key that `when` might accept.
    if (when && isAfterProse) return isAlone || when.test(textForWhen(source, start, syntax))

    const typed = valueUpToKey(withoutPadding(source.slice(start, end)), syntax)
    // "Event loop: on" is prose.
    if (kind === 'flag') return (isAfterProse ? /^(?:true|false)$/i : yesOrNo).test(typed)
    if (/^\{.*\}$/s.test(typed)) return true
    return fitsAfterProse(declaration, cleaned(typed, declaration), !value.key && !!typedBefore())
  }
}

/** Whether a word says that a flag is on. */
export function isYes(word: string): boolean {
  return yes.test(word)
}

/** Whether a word says that a flag is on, or that it is off. */
export function isYesOrNo(word: string): boolean {
  return yesOrNo.test(word)
}

/** Whether a word, in any letter case, spells a flag of a tag. */
export function isFlag(word: string, tag: Tag): boolean {
  return tag.keys.get(tag.spellings.get(word.toLowerCase()) ?? '')?.kind === 'flag'
}

/** Whether what is typed is a whole URL, number or flag, so that no word of prose can follow it. */
export function isWhole(typed: string, declaration: ValueDeclaration, tag: Tag): boolean {
  const {kind, validate} = declaration
  if (holdsProse(declaration)) return false

  const value = cleaned(withoutFlags(typed, tag), declaration)
  if (kind === 'flag') return yesOrNo.test(value)
  if (validate && !validate(value)) return true
  if (!isAddress(kind)) return !validate && fitsAfterProse(declaration, value)

  // The name of a page, as in `(link: about Text: A)`. Before a comma, it is a word of a list.
  return looksLikeUrl(value.replace(/^.*, /s, '')) || /^[a-z\d_-]+$/.test(typed)
}

/** What is typed from a colon up to the next key. */
function valueUpToKey(rest: string, {tag, given}: TagSyntax): string {
  laterLabel.lastIndex = 0

  for (let match = laterLabel.exec(rest); match; match = laterLabel.exec(rest)) {
    const key = tag.spellings.get(match[1]?.toLowerCase() ?? '')
    // A key that comes twice is a word: in `summary: a open: true summary: b`, more than `true` follows.
    if (key) return given.has(key) ? rest : withoutFlags(rest.slice(0, match.index), tag)
  }

  return withoutFlags(rest, tag)
}

/** `a.mp4` for `a.mp4, loop muted,`. */
function withoutFlags(typed: string, tag: Tag): string {
  const words = withoutMarks(typed).trim().split(/\s+/)
  const lastWord = (): string => (words.at(-1) ?? '').replace(/[,，、]$/, '')

  while (words.length > 1 && isFlag(lastWord(), tag)) words.pop()
  return [...words.slice(0, -1), lastWord()].join(' ')
}

/** Whether a text could be the value of one of a tag's keys, if its key were typed rightly. */
export function fitsKey(key: string, typed: string, tag: Tag): boolean {
  const declaration = declarationOf(tag, key)
  const {kind, oneOf, validate, when} = declaration
  const value = cleaned(withoutFlags(typed, tag), declaration)

  if (oneOf) return oneOf.includes(value)
  if (validate) return !validate(value)
  if (isAddress(kind)) return looksLikeUrl(value.replace(/, .*/s, ''))
  return when?.test(typed) ?? fitsAfterProse(declaration, value)
}

function cleaned(typed: string, declaration: ValueDeclaration): string {
  if (!isAddress(declaration.kind)) return cleanLiteral(typed, declaration)

  // After prose, "see photo.png" and a quoted title are words too.
  const url = cleanUrl(typed)
  return url[0] === '<' && typed[0] !== '<' && !/\.\w{2,4}>$/.test(url) ? typed : url
}

/** The text that a key's `when` pattern is matched against: all after its colon. A repeated key loses its colon, since it is only a word. */
function textForWhen(source: string, start: number, {given}: TagSyntax): string {
  let rest = withoutPadding(source.slice(start, start + longestValue))
  for (const key of given) rest = rest.replace(`${key}:`, key)
  return rest
}
