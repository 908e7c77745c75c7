import type {TagSyntax} from '../tokens.js'
import type {Settings} from '../types.js'
import {type Outline, partner, skipSpace, trimSpace} from './outline.js'
import {
  createSyntax,
  type Field,
  findFields,
  newKey,
  openingPieces,
  type Piece,
  type ReadTag,
  readField,
  tagAt,
  wordAt
} from './tag.js'

/** What one line is to the long form that it stands in. */
export interface BodyLine {
  /** Where its share of the body ends. */
  bodyEnd: number
  /** The keys and the closer after that. */
  pieces: Array<Piece>
  closes: boolean
}

/** The parentheses that the body has left open. */
export interface OpenParentheses {
  count: number
  /** For each tag that wraps over the lines of this paragraph, the count before it. */
  tags: Array<{count: number; startsLine: boolean}>
}

const openingFence = /^\s*(?:```+[^`]*$|~~~)/

/** Read a line as the opening line of a tag's long form. */
export function readOpeningLine(outline: Outline, settings: Settings): ReadTag | undefined {
  const {source} = outline
  const tag = tagAt(source, 0, settings)
  if (!tag?.block || tag.value.kind !== 'markup' || partner(outline, 0) >= 0) return undefined

  const syntax = createSyntax(tag)
  const [first, ...fields] = findFields(
    outline,
    tag.name.length + 2,
    source.length,
    syntax,
    settings
  )
  const last = fields.at(-1)
  const prose = settings.dialect === 'mixed' && !last && !source.startsWith(tag.name, 1)

  if (prose || skipSpace(source, (first as Field).start) < (fields[0]?.keyStart ?? source.length)) {
    return undefined
  }

  return {
    syntax,
    pieces: [...openingPieces(0, tag), ...readKeys(source, fields, source.length, syntax)]
  }
}

/** Read a line of a tag's long form, and bring `open` up to date. */
export function readBodyLine(
  outline: Outline,
  syntax: TagSyntax,
  open: OpenParentheses,
  settings: Settings
): BodyLine {
  const {source} = outline
  const start = skipSpace(source, 0)
  const last = trimSpace(source, start) - 1
  const word = wordAt(source, start)
  const isKeyLine =
    !!newKey(syntax, word) &&
    open.tags.length === 0 &&
    !(open.count > 0 && isUnpartnered(outline, start, last))

  if (start > last) open.tags = []
  if (openingFence.test(source)) return {bodyEnd: source.length, pieces: [], closes: false}

  // A parenthesis of the body has no partner among the keys.
  const closes = isKeyLine
    ? countParentheses(outline, start, last, {count: 0, tags: []}, settings)
    : (start === last && source[last] === ')' && !open.tags.at(-1)?.startsLine) ||
      countParentheses(outline, start, last, open, settings)

  if (!isKeyLine && !closes) {
    if (word && open.tags.length === 0) syntax.strays.push({word, index: start})
    return {bodyEnd: source.length, pieces: [], closes}
  }

  const end = closes ? last : source.length
  const strays = syntax.strays.length
  // Keys count from after the last `)` that ends what an earlier line began.
  let from = start
  while (!isKeyLine && isUnpartnered(outline, from, end))
    from = (outline.closer[from] as number) + 1

  const fields = findFields(outline, from, end, syntax, settings).slice(1)
  const bodyEnd = trimSpace(source, 0, fields[0]?.keyStart ?? end)
  const pieces = readKeys(source, fields, end, syntax)

  syntax.strays.push(...syntax.strays.splice(strays).filter((stray) => stray.key))
  if (closes) pieces.push({type: 'kakuMarker', start: last, end: last + 1})

  return {bodyEnd, pieces, closes}
}

/** Bring `open` up to date with a line of an aside, which has no keys and no `)` of its own. */
export function followParentheses(
  outline: Outline,
  open: OpenParentheses,
  settings: Settings
): void {
  const start = skipSpace(outline.source, 0)
  const last = trimSpace(outline.source, start) - 1
  if (start > last) open.tags = []
  countParentheses(outline, start, last, open, settings)
}

function readKeys(
  source: string,
  fields: Array<Field>,
  end: number,
  syntax: TagSyntax
): Array<Piece> {
  const last = fields.at(-1)
  // A value ends with its line, even after a tag that does not close.
  if (last) last.end = end
  return fields.flatMap((field) => readField(source, field, syntax))
}

/** Whether a `)` with no partner from `start` on stands before `end`. */
function isUnpartnered(outline: Outline, start: number, end: number): boolean {
  const closer = outline.closer[start] as number
  return closer >= 0 && closer < end
}

/** Follow the parentheses of a line. Gives whether it ends in one that has no partner. */
function countParentheses(
  outline: Outline,
  start: number,
  last: number,
  open: OpenParentheses,
  settings: Settings
): boolean {
  const {source, next} = outline

  for (let index = start; index <= last; index = next[index] as number) {
    if (source[index] === '(') {
      if (partner(outline, index) < 0 && tagAt(source, index, settings)) {
        open.tags.push({count: open.count, startsLine: index === start})
      }

      open.count++
    } else if (source[index] === ')') {
      if (open.count === 0 && index === last) return true
      open.count = Math.max(open.count - 1, 0)
      if (open.tags.at(-1)?.count === open.count) open.tags.pop()
    }
  }

  return false
}
