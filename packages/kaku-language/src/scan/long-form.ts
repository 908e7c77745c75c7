import {isAsideMarker} from './aside.js'
import {wordAt} from './name.js'
import {endsLine, type Outline, partner, skipSpace, trimSpace} from './outline.js'
import {nestingLimit, type Piece, type Reading, type TagSyntax} from './reading.js'
import {
  createSyntax,
  type Field,
  findFields,
  newKey,
  openingPieces,
  readField,
  tagAt
} from './tag.js'

/**
 * A long form as far as it has been read. It has the fault `unclosed` until a line closes it.
 * An index in its reading counts from its opener, over the lines that were read, and one for each
 * line ending.
 */
export interface LongForm extends Reading {
  closer: string
  /** The last line that was read, and the index of its start. */
  line: string
  offset: number
  open: OpenParentheses
  /** How many were open before the last line that was counted. */
  countBefore: number
}

/** What one line is to the long form that it stands in. */
export interface BodyLine {
  /** Where its share of the body ends. */
  bodyEnd: number
  /** The keys and the closer after that. */
  pieces: Array<Piece>
  closes: boolean
}

/** The parentheses that the body has left open. */
interface OpenParentheses {
  count: number
  /** For each tag that wraps over the lines of this paragraph, the count before it. */
  tags: Array<{count: number; startsLine: boolean}>
}

const openingFence = /^\s*(?:```+[^`]*$|~~~)/
const mayOpenBlock = /```|~~~|^\P{L}*>|[<{][\s\0]*$/u
const loneCloser = /^[ \t\0]*([)>}])[ \t\0]*$/

/** Read a line as the opening line of a long form, which alone decides. */
export function openLongForm(line: Outline, depth: number): LongForm | undefined {
  const {source, settings} = line
  const form: LongForm = {
    start: 0,
    end: -1,
    pieces: [{type: 'opener', start: 0, end: 1}],
    long: true,
    fault: 'unclosed',
    closer: source[0] === '(' ? ')' : source[0] === '{' ? '}' : '>',
    line: source,
    offset: 0,
    open: {count: 0, tags: []},
    countBefore: 0
  }

  if (depth >= nestingLimit) return undefined

  if (isAsideMarker(line, 0)) {
    const isLong = endsLine(source, 1) && (source[0] === '<' || settings.dialect === 'kaku')
    return isLong ? form : undefined
  }

  const tag = tagAt(source, 0, settings)
  if (!tag?.block || tag.value.kind !== 'markup' || partner(line, 0) >= 0) return undefined

  const syntax = createSyntax(tag, line)
  const [first, ...fields] = findFields(line, tag.name.length + 2, source.length, syntax)
  const prose = settings.dialect === 'mixed' && !fields[0] && !source.startsWith(tag.name, 1)

  if (prose || skipSpace(source, (first as Field).start) < (fields[0]?.keyStart ?? source.length)) {
    return undefined
  }

  form.tag = tag
  form.syntax = syntax
  form.pieces = [...openingPieces(0, tag), ...readKeys(form, fields, source.length)]
  return form
}

/**
 * Read the next line of a long form.
 *
 * @param line A string if fenced code, or a long form in the body, hides the line.
 * @param underQuote Whether the line before had the marker of a block quote in the body.
 */
export function readBodyLine(
  form: LongForm,
  line: Outline | string,
  underQuote: boolean
): BodyLine {
  const {syntax, open} = form
  const source = typeof line === 'string' ? line : line.source
  let result: BodyLine | undefined

  form.offset += form.line.length + 1
  form.line = source

  if (typeof line === 'string') {
    // The line that opened the fence or long form is no part of the count.
    open.count = form.countBefore
    open.tags.length = 0
  } else {
    form.countBefore = open.count
    result = syntax ? readTagLine(form, line, syntax) : readAsideLine(form, line, underQuote)
  }

  if (result) open.tags.length = 0
  if (result?.closes) form.fault = undefined
  if (syntax && (result?.bodyEnd ?? source.length) > 0 && !syntax.slots.includes(undefined)) {
    syntax.slots.push(undefined)
  }

  return result ?? {bodyEnd: source.length, pieces: [], closes: false}
}

/**
 * Whether the next line is a closer that `form` has no use for, and so leaves to the one around it.
 *
 * @param isHidden Whether something in its own body hides that line.
 */
export function isLeftOpen(form: LongForm, line: string, isHidden: () => boolean): boolean {
  const closer = loneCloser.exec(line)?.[1]

  return !(
    !closer ||
    closer === form.closer ||
    (closer === ')' && form.open.tags.length > 0) ||
    // A host may have yet to give the body the line before, so what that may open counts too.
    (form.offset > 0 && mayOpenBlock.test(form.line)) ||
    isHidden()
  )
}

/** @returns Nothing if all of the line is body. */
function readTagLine(form: LongForm, line: Outline, syntax: TagSyntax): BodyLine | undefined {
  const {source} = line
  const {open} = form
  const start = skipSpace(source, 0)
  const last = trimSpace(source, start) - 1
  const word = wordAt(source, start)
  const isKeyLine =
    !!newKey(syntax, word) &&
    open.tags.length === 0 &&
    !(open.count > 0 && isUnpartnered(line, start, last))

  if (start > last) open.tags = []
  if (openingFence.test(source)) return undefined

  // A parenthesis of the body has no partner among the keys.
  const closes = isKeyLine
    ? countParentheses(line, start, last, {count: 0, tags: []})
    : (start === last && source[last] === ')' && !open.tags.at(-1)?.startsLine) ||
      countParentheses(line, start, last, open)

  if (!isKeyLine && !closes) {
    const label =
      open.tags.length === 0 && /^[a-z][\w-]*\s?:/i.exec(source.slice(start, start + 40))?.[0]
    if (label)
      syntax.values.push({key: undefined, start: form.offset + start, text: label, spaced: true})

    return undefined
  }

  const end = closes ? last : source.length
  // Keys count from after the last `)` that ends what an earlier line began.
  let from = start
  while (!isKeyLine && isUnpartnered(line, from, end)) from = (line.closer[from] as number) + 1

  const fields = findFields(line, from, end, syntax).slice(1)
  const pieces = readKeys(form, fields, end)

  if (closes) pieces.push({type: 'marker', start: last, end: last + 1})
  return {bodyEnd: trimSpace(source, 0, fields[0]?.keyStart ?? end), pieces, closes}
}

function readAsideLine(form: LongForm, line: Outline, underQuote: boolean): BodyLine | undefined {
  const {source} = line
  const {closer, open} = form
  const start = skipSpace(source, 0)
  const last = trimSpace(source, start) - 1

  if (loneCloser.exec(source)?.[1] === closer && !(closer === '>' && underQuote)) {
    return {bodyEnd: 0, pieces: [{type: 'marker', start, end: start + 1}], closes: true}
  }

  // An aside has no `)` of its own, but a tag in it may.
  if (start > last) open.tags = []
  countParentheses(line, start, last, open)
  return undefined
}

function readKeys(form: LongForm, fields: Array<Field>, end: number): Array<Piece> {
  const pieces: Array<Piece> = []
  const last = fields.at(-1)

  // A value ends with its line, even after a tag that does not close.
  if (last) last.end = end
  for (const field of fields) {
    readField(form.line, field, form.syntax as TagSyntax, pieces, form.offset)
  }

  return pieces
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
  open: OpenParentheses
): boolean {
  const {source, next, settings} = outline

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
