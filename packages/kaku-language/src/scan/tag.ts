// A tag in its short form:
//
//   tag   ::= '(' name ':' value { flag } { space key ':' value } ')'
//   flag  ::= [ ',' ] space name
//   value ::= { escape | code span | parentheses | any but ')' }
//
// A `name:` is a key only if the tag declares it and it was not given before. Any other is a part of
// the value. An address may end in a comma, which is dropped, or stand in brackets: see `brackets.ts`.

import {isAccepted} from '../tags/declare.js'
import {describeTag} from '../tags/describe.js'
import {plainValueOf} from '../tags/values.js'
import type {Kind, Settings, Tag} from '../types.js'
import {isAddress, readAddresses} from './addresses.js'
import {bracketsEnd, unbracket} from './brackets.js'
import {decode} from './decode.js'
import {isExpression} from './expression.js'
import {namePattern, wordAt} from './name.js'
import {endsLine, isSpace, type Outline, partner, skipSpace, trimSpace} from './outline.js'
import {nestingLimit, type Piece, type Place, type Reading, type TagSyntax} from './reading.js'

/** A value before it is trimmed, with the key that leads it. */
export interface Field {
  key: string | undefined
  keyStart: number
  start: number
  end: number
}

const leadingName = new RegExp(`^${namePattern}`)
// Characters that part no words and hide nothing. One match passes over an address faster than a loop does.
const restOfWord = /[\w#%&./:=?-]+/y
/** How far a scan looks for the end of one word. Without a limit, nested openers would be quadratic. */
const longestWord = 2048

/** The tag whose `(name:` is at `index`, in any case. Nothing if it is unknown or disabled. */
export function tagAt(source: string, index: number, settings: Settings): Tag | undefined {
  const name = source[index] === '(' && wordAt(source, index + 1)?.toLowerCase()
  return name && !settings.disabled.has(name) ? settings.tags.get(name) : undefined
}

/** The key, not a flag, that `word` spells, unless it was given before. */
export function newKey(syntax: TagSyntax, word: string | undefined): string | undefined {
  const key = word && syntax.tag.spellings.get(word)
  return key && kindOf(syntax.tag, key) !== 'flag' && !syntax.given.has(key) ? key : undefined
}

/** The new key that stands at `index`, in the value of the key `inKey`. */
export function keyAt(
  source: string,
  index: number,
  syntax: TagSyntax,
  inKey?: string
): string | undefined {
  const key = newKey(syntax, wordAt(source, index))
  const when = key && kindOf(syntax.tag, inKey) === 'markup' && syntax.tag.keys.get(key)?.when
  if (!when) return key

  const after = source.indexOf(':', index) + 1
  let rest = withoutPadding(source.slice(after, after + longestWord))

  // A key that comes twice is a word: in `summary: a open: true summary: b`, more than `true` follows.
  for (const given of syntax.given) rest = rest.replace(`${given}:`, given)
  return when.test(rest) ? key : undefined
}

/** A use of a tag that has no values yet. Reading fills it in. */
export function createSyntax(tag: Tag, {foreign}: Outline): TagSyntax {
  return {tag, foreign, value: '', attributes: {}, slots: [], given: new Set(), values: []}
}

/**
 * Read the tag whose `(` is at `open`.
 *
 * @returns Nothing for prose. A reading with a `fault` stays text. With `tooDeep` and `nestedLink`, so
 *   do the tags in it.
 * @throws What a custom tag's `element` throws, or a `TypeError` if that gives no element.
 */
export function readTag(outline: Outline, open: number, place: Place): Reading | undefined {
  const {source, settings} = outline
  const tag = tagAt(source, open, settings)
  if (!tag) return undefined

  const close = partner(outline, open)
  const syntax = createSyntax(tag, outline)
  const fields = fieldsOfTag(outline, open, syntax)
  const first = fields[0] as Field
  const flags = takeFlags(source, first, syntax)
  const valueStart = skipSpace(source, first.start, first.end)
  const typed = withoutPadding(source.slice(valueStart, trimSpace(source, valueStart, first.end)))
  const inBrackets = tag.value.kind === 'address' ? unbracket(typed) : undefined

  // In `mixed`, a tag with no key may be prose, as `(video: the first one)` is.
  if (settings.dialect === 'mixed' && syntax.given.size === 0) {
    const alone = place.startsLine && (close < 0 || endsLine(source, close + 1))
    const word = inBrackets === undefined ? onlyWord(typed, settings) : decode(inBrackets, settings)
    if (!source.startsWith(tag.name, open + 1) || !tag.bare(word, alone, typed)) return undefined
  }

  const reading: Reading = {start: open, end: close < 0 ? -1 : close + 1, pieces: [], tag}

  if (close < 0) return {...reading, fault: 'unclosed'}
  if (tag.value.required && !(inBrackets ?? typed)) return {...reading, fault: 'empty'}
  if (place.depth >= nestingLimit) return {...reading, fault: 'tooDeep'}

  const pieces = openingPieces(open, tag)

  for (const field of fields) {
    readField(outline, field, syntax, pieces)
    if (field === first) for (const flag of flags) pieces.push(flag)
  }

  pieces.push({type: 'marker', start: close, end: close + 1})

  // With no default, `element` has no choice to get.
  if (
    !isAccepted(tag.value, syntax.value) &&
    plainValueOf(syntax, undefined, settings) === undefined
  )
    return {...reading, syntax, fault: 'noChoice'}

  const description = describeTag(syntax, settings)

  return place.inLink && description.hasLink
    ? {...reading, fault: 'nestedLink'}
    : {start: open, end: close + 1, pieces, tag, syntax, description}
}

/** The pieces of `(name:`. */
export function openingPieces(open: number, tag: Tag): Array<Piece> {
  return [
    {type: 'opener', start: open, end: open + 1},
    {type: 'name', start: open + 1, end: open + tag.name.length + 2}
  ]
}

/** The fields of the tag whose `(` is at `open`, up to its `)` or the end of the text. */
export function fieldsOfTag(text: Outline, open: number, syntax: TagSyntax): Array<Field> {
  const close = partner(text, open)
  const end = close < 0 ? text.source.length : close
  return findFields(text, open + syntax.tag.name.length + 2, end, syntax)
}

/** Cut a stretch at its keys, and note those in `syntax`. The first field is what stands before any key. */
export function findFields(
  outline: Outline,
  start: number,
  end: number,
  syntax: TagSyntax
): Array<Field> {
  const {source, next, settings} = outline
  let field: Field = {key: undefined, keyStart: start, start, end}
  const fields = [field]
  // No key starts inside `<my title: a.pdf>`.
  let keysFrom = afterBrackets(source, field, syntax.tag)
  // Keys and tags have a colon, so none starts after the last. In long, nested tags, looking for it could be quadratic.
  const last = end - start > longestWord ? end : source.lastIndexOf(':', end)

  for (let index = start; index < last; index = next[index] as number) {
    if (source[index] === '(') {
      const close = partner(outline, index)

      // Stopping at the next unclosed tag keeps a row of them linear.
      if (close < 0 && tagAt(source, index, settings)) {
        field.end = index
        break
      }

      if (close >= 0 && close < end) index = close
    } else if (index >= keysFrom && (index === 0 || isSpace(source, index - 1))) {
      const key = keyAt(source, index, syntax, field.key)

      if (key) {
        const comma = trimSpace(source, field.start, index) - 1
        field.end =
          isAddress(kindOf(syntax.tag, field.key)) && isComma(source, comma) ? comma : index
        field = {key, keyStart: index, start: source.indexOf(':', index) + 1, end}
        fields.push(field)
        syntax.given.add(key)
        keysFrom = afterBrackets(source, field, syntax.tag)
      }

      restOfWord.lastIndex = index
      if (restOfWord.test(source)) index = restOfWord.lastIndex - 1
    }
  }

  return fields
}

/** Where a field's address in angle brackets ends, if a key, a flag or nothing follows. Else `0`. */
function afterBrackets(source: string, {key, start, end}: Field, tag: Tag): number {
  const after = isAddress(kindOf(tag, key)) ? bracketsEnd(source, skipSpace(source, start)) : -1
  if (after < 0 || after > end) return 0

  const rest = skipSpace(source, source[after] === ',' ? after + 1 : after, end)
  const word = leadingName.exec(source.slice(rest, rest + longestWord))?.[0] ?? ''
  return rest === end || tag.spellings.has(word) ? after : 0
}

/**
 * Note a field's value in `syntax`, and add the pieces of its key and value.
 *
 * @param offset Where the line starts in its long form.
 */
export function readField(
  {source, settings}: Outline,
  field: Field,
  syntax: TagSyntax,
  pieces: Array<Piece>,
  offset = 0
): void {
  const {key} = field
  const kind = kindOf(syntax.tag, key)
  const start = skipSpace(source, field.start, field.end)
  const end = trimSpace(source, start, field.end)
  const text = source.slice(start, end)
  const spaced = start > field.start
  const typed = withoutPadding(text)
  const inBrackets = kind === 'address' ? unbracket(typed) : undefined

  if (key) pieces.push({type: 'key', start: field.keyStart, end: field.start, key})
  if (text)
    pieces.push({
      type: kind === 'markup' ? kind : isAddress(kind) ? 'address' : 'string',
      start,
      end,
      key,
      text
    })
  syntax.values.push({
    key,
    start: offset + start,
    text,
    spaced,
    endsLine: endsLine(source, end),
    bracketed: !!inBrackets
  })

  if (kind !== 'markup') {
    const value =
      kind === 'addresses' ? readAddresses(typed, settings) : decode(inBrackets ?? typed, settings)
    if (key) syntax.attributes[key] = value
    else syntax.value = value
    if (isExpression(text, syntax.foreign))
      syntax.expressions = [...(syntax.expressions ?? []), key]
  } else if (text) {
    syntax.slots.push(key)
  }
}

/** Take flags off the end of the first value, as `autoplay` off `a.mp4 autoplay`, and give their pieces. */
export function takeFlags(source: string, first: Field, syntax: TagSyntax): Array<Piece> {
  const pieces: Array<Piece> = []
  const start = skipSpace(source, first.start, first.end)
  let hasFlags = false

  for (const {kind} of syntax.tag.keys.values()) hasFlags ||= kind === 'flag'

  while (hasFlags && first.end > start) {
    const end = trimSpace(source, start, first.end)
    const flagStart = wordStart(source, Math.max(start, end - longestWord), end)
    const key = syntax.tag.spellings.get(source.slice(flagStart, end))

    if (flagStart === start || !key || kindOf(syntax.tag, key) !== 'flag') break

    const comma = trimSpace(source, start, flagStart) - 1
    first.end = isComma(source, comma) ? comma : flagStart
    syntax.attributes[key] = true
    syntax.given.add(key)
    pieces.push({type: 'flag', start: flagStart, end})
  }

  return pieces.reverse()
}

/** A typed value, decoded, if it is one word. Otherwise `''`. */
function onlyWord(text: string, settings: Settings): string {
  // In `(link:(link:(link:…)))`, each opener would search all that it holds for a space. So a long value with a `(` is no word.
  if (text.length > longestWord && text.slice(0, longestWord).includes('(')) return ''
  return /\s/.test(text) ? '' : decode(text, settings)
}

/** A part of an outline's source as it was typed: micromark pads each tab with `\0`. */
function withoutPadding(text: string): string {
  return text.includes('\0') ? text.replaceAll('\0', '') : text
}

function wordStart(source: string, start: number, end: number): number {
  let index = end
  while (index > start && !isSpace(source, index - 1)) index--
  return index
}

function isComma(source: string, index: number): boolean {
  return source[index] === ',' && source[index - 1] !== '\\'
}

/** The kind of a key's value, or with no key that of the first value. */
export function kindOf(tag: Tag, key: string | undefined): Kind | undefined {
  return (key ? tag.keys.get(key) : tag.value)?.kind
}
