import {decodeString} from 'micromark-util-decode-string'
import type {TokenType} from 'micromark-util-types'
import {leftParenthesis} from '../codes.js'
import type {Fault, TagSyntax} from '../tokens.js'
import type {Kind, Settings, Tag} from '../types.js'
import {endsLine, isSpace, type Outline, partner, skipSpace, trimSpace} from './outline.js'

/** A stretch of the source that becomes a token. */
export interface Piece {
  type: TokenType
  start: number
  end: number
  key?: string | undefined
  /** Its source, where that is at hand. */
  text?: string
}

/** A value before it is trimmed, with the key that leads it. */
export interface Field {
  key: string | undefined
  keyStart: number
  start: number
  end: number
}

export interface ReadTag {
  syntax: TagSyntax
  pieces: Array<Piece>
}

const nameAndColon = /[a-z][a-z\d-]*:/iy
const valueTypes = {address: 'kakuAddress', markup: 'kakuMarkup', string: 'kakuString'} as const
const longestNestedWord = 2048

/** The word at `index`, if a colon follows it. */
export function wordAt(source: string, index: number): string | undefined {
  nameAndColon.lastIndex = index
  return nameAndColon.test(source) ? source.slice(index, nameAndColon.lastIndex - 1) : undefined
}

/** The tag whose `(name:` is at `index`. */
export function tagAt(source: string, index: number, settings: Settings): Tag | undefined {
  const name = source[index] === '(' && wordAt(source, index + 1)?.toLowerCase()
  return name && !settings.disabled.has(name) ? settings.tags.get(name) : undefined
}

/** The key, not a flag, that `word` spells, unless it was given before. */
export function newKey(syntax: TagSyntax, word: string | undefined): string | undefined {
  const key = word && syntax.tag.spellings.get(word)
  return key && kindOf(syntax.tag, key) !== 'flag' && !syntax.given.has(key) ? key : undefined
}

export function createSyntax(tag: Tag): TagSyntax {
  return {
    tag,
    value: '',
    attributes: {},
    slots: [],
    given: new Set(),
    strays: [],
    valuePlace: undefined,
    lastWord: ''
  }
}

/**
 * Read the tag whose `(` is at `open`.
 *
 * @returns The tag, the reason why it is not one, or nothing for prose.
 */
export function readTag(
  outline: Outline,
  open: number,
  settings: Settings,
  startsLine: boolean
): Fault | ReadTag | undefined {
  const {source} = outline
  const tag = tagAt(source, open, settings)
  if (!tag) return undefined

  const close = partner(outline, open)
  const syntax = createSyntax(tag)
  const start = open + tag.name.length + 2
  const fields = findFields(outline, start, close < 0 ? source.length : close, syntax, settings)
  const first = fields[0] as Field
  const flags = takeFlags(source, first, syntax)
  const valueStart = skipSpace(source, first.start, first.end)

  if (settings.dialect === 'mixed' && syntax.given.size === 0) {
    const alone = startsLine && (close < 0 || endsLine(source, close + 1))
    const word = onlyWord(outline, valueStart, trimSpace(source, valueStart, first.end))
    if (!source.startsWith(tag.name, open + 1) || !tag.bare(word, alone)) return undefined
  }

  if (close < 0) return {reason: 'unclosed', tag}
  if (tag.value.required && valueStart === first.end) return {reason: 'empty', tag}

  const [head = [], ...rest] = fields.map((field) => readField(source, field, syntax))

  return {
    syntax,
    pieces: [
      ...openingPieces(open, tag),
      ...head,
      ...flags,
      ...rest.flat(),
      {type: 'kakuMarker', start: close, end: close + 1}
    ]
  }
}

export function openingPieces(open: number, tag: Tag): Array<Piece> {
  return [
    {type: 'kakuOpener', start: open, end: open + 1},
    {type: 'kakuName', start: open + 1, end: open + tag.name.length + 2}
  ]
}

/** Cut a stretch at its keys. The first field is what stands before any key. */
export function findFields(
  outline: Outline,
  start: number,
  end: number,
  syntax: TagSyntax,
  settings: Settings
): Array<Field> {
  const {source, next} = outline
  let field: Field = {key: undefined, keyStart: start, start, end}
  const fields = [field]

  for (let index = start; index < end; index = next[index] as number) {
    if (source.charCodeAt(index) === leftParenthesis) {
      const close = partner(outline, index)

      // Stopping at the next unclosed tag keeps a row of them linear.
      if (close < 0 && tagAt(source, index, settings)) {
        field.end = index
        break
      }

      if (close >= 0 && close < end) index = close
    } else if (index === 0 || isSpace(source, index - 1)) {
      const word = wordAt(source, index)
      const key = newKey(syntax, word)

      if (word && key) {
        const comma = trimSpace(source, field.start, index) - 1
        field.end =
          kindOf(syntax.tag, field.key) === 'address' && isComma(source, comma) ? comma : index
        field = {key, keyStart: index, start: index + word.length + 1, end}
        fields.push(field)
        syntax.given.add(key)
      } else if (word && !source.startsWith('//', index + word.length + 1)) {
        // The scheme of an address is no slip for a key.
        syntax.strays.push({word, index, key: field.key})
      }
    }
  }

  return fields
}

/** Note a field's value in `syntax`, and give the pieces of its key and value. */
export function readField(source: string, field: Field, syntax: TagSyntax): Array<Piece> {
  const {key} = field
  const kind = kindOf(syntax.tag, key) as Exclude<Kind, 'flag'>
  const start = skipSpace(source, field.start, field.end)
  const end = trimSpace(source, start, field.end)
  const pieces: Array<Piece> = key
    ? [{type: 'kakuKey', start: field.keyStart, end: field.start}]
    : []
  const text = source.slice(start, end)

  if (text) pieces.push({type: valueTypes[kind], start, end, key, text})
  if (key) syntax.lastWord = source.slice(wordStart(source, start, end), end)

  if (kind !== 'markup') {
    const value = decode(text)
    if (key) syntax.attributes[key] = value
    else syntax.value = value
  } else if (text) {
    syntax.slots.push(key)
  }

  return pieces
}

/** Take flags off the end of the first value. */
function takeFlags(source: string, first: Field, syntax: TagSyntax): Array<Piece> {
  const pieces: Array<Piece> = []
  const start = skipSpace(source, first.start, first.end)

  while (first.end > start) {
    const end = trimSpace(source, start, first.end)
    const flagStart = wordStart(source, Math.max(start, end - longestNestedWord), end)
    const key = syntax.tag.spellings.get(source.slice(flagStart, end))

    if (flagStart === start || !key || kindOf(syntax.tag, key) !== 'flag') break

    const comma = trimSpace(source, start, flagStart) - 1
    first.end = isComma(source, comma) ? comma : flagStart
    syntax.attributes[key] = true
    syntax.given.add(key)
    pieces.push({type: 'kakuFlag', start: flagStart, end})
  }

  return pieces.reverse()
}

/** The stretch if it is one word, otherwise `''`. */
function onlyWord(outline: Outline, start: number, end: number): string {
  const text = outline.source.slice(start, end)
  // Each opener in `(link:(link:…))` would otherwise read all that it holds.
  if (text.length > longestNestedWord && text.slice(0, longestNestedWord).includes('(')) return ''
  return /\s/.test(text) ? '' : decode(text)
}

function wordStart(source: string, start: number, end: number): number {
  let index = end
  while (index > start && !isSpace(source, index - 1)) index--
  return index
}

function isComma(source: string, index: number): boolean {
  return source[index] === ',' && source[index - 1] !== '\\'
}

function kindOf(tag: Tag, key: string | undefined): Kind | undefined {
  return (key ? tag.keys.get(key) : tag.value)?.kind
}

function decode(text: string): string {
  if (!/[\0\n&\\]/.test(text)) return text
  const joined = text
    .replaceAll('\0', '')
    .replace(/[ \t\n]+/g, (gap) => (gap.includes('\n') ? ' ' : gap))
  return decodeString(joined)
}
