// The fields of a tag, which are its first value, and each key with its value:
//
//   fields ::= value { flag } { [ ',' ] space label value { flag } }
//   flag   ::= [ ',' ] space name                                       (but not after prose)
//   value  ::= { escape | code span | parentheses | link text | any but ')' }
//
// `keys.ts` tells a key from a word of the value. A URL may stand in brackets: see `brackets.ts`.
import {writesUrl} from '../tags/describe.js'
import {declarationOf, holdsProse, isAddress, isFileName} from '../tags/kinds.js'
import type {Settings, Tag} from '../types.js'
import {mapAddresses, readAddresses} from './addresses.js'
import {bracketsEnd, unbracket} from './brackets.js'
import {cleanLiteral, cleanUrl, missingScheme} from './clean.js'
import {decode} from './decode.js'
import {isExpression} from './expression.js'
import {isFlag, isWhole, isYes, keyAt, longestValue, type OpenValue, startsWord} from './keys.js'
import {type Label, namePattern, withoutMarks} from './name.js'
import {tagAt} from './opener.js'
import {
  endsLine,
  isEscaped,
  isSpace,
  linkTextEnd,
  type Outline,
  partner,
  skipSpace,
  trimSpace,
  withoutPadding
} from './outline.js'
import type {Piece, TagSyntax} from './reading.js'

/** A value before it is trimmed, with the key that leads it. */
export interface Field extends OpenValue {
  keyStart: number
  end: number
  /** The flags that follow the value. */
  flags?: Array<Piece>
}

const leadingName = new RegExp(`^${namePattern}`, 'i')
// Characters that part no words and hide nothing. One match passes over a URL faster than a loop does.
const restOfWord = /[\w#%&./:=?-]+/y

/** A use of a tag that has no values yet. Reading fills it in. */
export function createSyntax(
  tag: Tag,
  {foreign}: Pick<Outline, 'foreign'>,
  isSpaced = false
): TagSyntax {
  const given = new Set<string>()
  return {tag, foreign, value: '', attributes: {}, slots: [], given, values: [], isSpaced}
}

/** Cut the tag whose `(` is at `open` into fields, up to its `)` or the end of the text. */
export function cutTag(
  text: Outline,
  open: number,
  label: Label,
  tag: Tag
): {syntax: TagSyntax; first: Field; fields: Array<Field>} {
  const close = partner(text, open)
  const syntax = createSyntax(tag, text, label.isSpaced)
  const fields = findFields(text, label.end, close < 0 ? text.source.length : close, syntax)

  for (const field of fields) takeFlags(text.source, field, syntax)
  return {syntax, first: fields[0] as Field, fields}
}

/** Cut a stretch at its keys, and note those in `syntax`. The first field is what stands before any key. */
export function findFields(
  text: Outline,
  start: number,
  end: number,
  syntax: TagSyntax
): Array<Field> {
  const {source, next, settings} = text
  const {tag} = syntax
  let field: Field = {key: undefined, keyStart: start, start, end}
  const fields = [field]
  // No key starts inside `<my title: a.pdf>`.
  let keysFrom = afterBrackets(source, field, tag)
  const last = lastColon(source, start, end)

  for (let index = start; index < last; index = next[index] as number) {
    if (source[index] === '(') {
      const close = partner(text, index)

      // Stopping at the next unclosed tag keeps a row of them linear.
      if (close < 0 && tagAt(source, index, settings)) {
        field.end = index
        break
      }

      if (close >= 0 && close < end) index = close
    } else if (source[index] === '[' && declarationOf(tag, field.key).kind === 'markup') {
      index = Math.max(index, linkTextEnd(text, index, end))
    } else if (index >= keysFrom && startsWord(source, index, field)) {
      const found = keyAt(text, index, syntax, field)

      if (found) {
        field.end = beforeComma(source, field.start, index)
        field = {key: found.key, keyStart: index, start: found.label.end, end}
        fields.push(field)
        syntax.isSpaced ||= found.label.isSpaced
        noteKey(syntax, found.label.name)
        keysFrom = afterBrackets(source, field, tag)
        index = field.start - 1
      } else {
        restOfWord.lastIndex = index
        if (restOfWord.test(source)) index = restOfWord.lastIndex - 1
      }
    }
  }

  return fields
}

/** The last colon of a stretch, after which no key can start. A long stretch is not searched, since nested tags would make that quadratic. */
function lastColon(source: string, start: number, end: number): number {
  let index = end
  if (end - start > longestValue) return end

  while (index > start && source[index] !== ':' && source[index] !== '：') index--
  return index
}

function noteKey(syntax: TagSyntax, word: string): string {
  const spelling = word.toLowerCase()
  const key = syntax.tag.spellings.get(spelling) as string

  syntax.given.add(key)
  syntax.hasRareKey ||= !syntax.tag.everyday?.includes(spelling)
  return key
}

/** Where a field's URL in angle brackets ends, if a key, a flag or nothing follows. Else `0`. */
function afterBrackets(source: string, {key, start, end}: Field, tag: Tag): number {
  if (!isAddress(declarationOf(tag, key).kind)) return 0

  const after = bracketsEnd(source, skipSpace(source, start))
  if (after < 0 || after > end) return 0

  const rest = skipSpace(source, source[after] === ',' ? after + 1 : after, end)
  const word = leadingName.exec(withoutMarks(source.slice(rest, rest + 80)))?.[0] ?? ''
  return rest === end || tag.spellings.has(word.toLowerCase()) ? after : 0
}

/** Take the flags off the end of a value, as `autoplay` off `a.mp4 autoplay`. */
function takeFlags(source: string, field: Field, syntax: TagSyntax): void {
  const {tag} = syntax
  const declaration = declarationOf(tag, field.key)
  if (!tag.hasFlags || (field.key && holdsProse(declaration))) return

  const start = skipSpace(source, field.start, field.end)
  const flags: Array<Piece> = []

  while (field.end > start) {
    const end = trimSpace(source, start, field.end)
    const flagStart = wordStart(source, Math.max(start, end - 80), end)
    const word = withoutMarks(source.slice(flagStart, end))
    if (flagStart === start || !isFlag(word, tag)) break

    // "(video: Plan G)" has no flag.
    const before = source.slice(start, Math.min(flagStart, start + longestValue))
    if (!tag.spellings.has(word) && !isWhole(withoutPadding(before), declaration, tag)) break

    const key = noteKey(syntax, word)
    syntax.attributes[key] = true
    field.end = beforeComma(source, start, flagStart)
    flags.push({type: 'flag', start: flagStart, end, clean: word.toLowerCase()})
  }

  field.flags = flags.reverse()
}

/**
 * Note a field's value in `syntax`, and add the pieces of its key, value and flags.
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
  const {key, keyStart} = field
  const {kind} = declarationOf(syntax.tag, key)
  const start = skipSpace(source, field.start, field.end)
  const end = trimSpace(source, start, field.end)
  const text = source.slice(start, end)

  if (key && kind === 'flag') {
    const isOn = isYes(withoutMarks(text))

    if (isOn) syntax.attributes[key] = true
    pieces.push({type: 'flag', start: keyStart, end, clean: isOn ? key : ''})
  } else {
    const clean = kind === 'markup' ? undefined : readPlain(text, key, syntax, settings)
    const type = isAddress(kind) ? 'address' : 'string'

    if (key) pieces.push({type: 'key', start: keyStart, end: field.start, key, clean: `${key}:`})
    if (text) pieces.push({type: kind === 'markup' ? kind : type, start, end, key, text, clean})
    if (text && kind === 'markup') syntax.slots.push(key)

    syntax.values.push({
      key,
      start: offset + start,
      text,
      spaced: start > field.start,
      endsLine: endsLine(source, end),
      bracketed: kind === 'address' && isBracketed(text, clean as string, syntax)
    })
  }

  for (const flag of field.flags ?? []) pieces.push(flag)
}

/** Note a value that is no markup in `syntax`, and give its clean spelling. */
function readPlain(
  text: string,
  key: string | undefined,
  syntax: TagSyntax,
  settings: Settings
): string {
  const declaration = declarationOf(syntax.tag, key)
  const typed = withoutPadding(text)
  const isCode = isExpression(typed, syntax.foreign)

  if (isCode) syntax.expressions = [...(syntax.expressions ?? []), key]

  if (declaration.kind === 'addresses') {
    const list = isCode ? typed : mapAddresses(typed, cleanUrl)
    return noted(readAddresses(list, settings), list)
  }

  if (isCode || declaration.kind !== 'address') {
    const literal = cleanLiteral(typed, declaration)
    return noted(decode(literal, settings), literal)
  }

  const url = cleanUrl(typed)
  const value = decode(unbracket(url) ?? url, settings)
  const scheme = missingScheme(url)

  noted(value, url)
  // A custom tag may put a scheme before its value itself.
  return scheme && writesUrl(syntax, value, settings) ? noted(scheme + value, scheme + url) : url

  function noted(result: string, spelling: string): string {
    if (key) syntax.attributes[key] = result
    else syntax.value = result
    return spelling
  }
}

/** Whether the spaces in a URL need no warning: it is in brackets or quotes, or is a file's name in a tag with no key. */
function isBracketed(typed: string, clean: string, {given}: TagSyntax): boolean {
  return !!unbracket(clean) && (given.size === 0 || !isFileName(typed))
}

function wordStart(source: string, start: number, end: number): number {
  let index = end
  while (index > start && !isSpace(source, index - 1)) index--
  return index
}

/** Where a value ends that stands before `end`: at its last comma, as in `author: A, source: B`, or else at `end`. */
function beforeComma(source: string, start: number, end: number): number {
  const last = trimSpace(source, start, end) - 1
  const isComma = last >= start && ',，、'.includes(source.charAt(last))
  return isComma && !isEscaped(source, last) ? last : end
}
