// A long form is a block tag or an aside whose body is blocks. It is read a line at a time:
//
//   long tag   ::= '(' name ':' { key } ⏎ { body line ⏎ | key line ⏎ } last line
//   key line   ::= key { space key }
//   key        ::= name ':' value
//   last line  ::= [ body line { space key } | key line ] ')'
//   long aside ::= '<' ⏎ { body line ⏎ } '>'       (with braces too, in the `kaku` dialect)
//
// A `)` closes the tag if it ends its line and has no partner in the body, or if it is alone on its
// line. In fenced code and in nested long forms, all lines are body: the host says which those are.
import {isAsideMarker} from './aside.js'
import {cutTag, type Field, findFields, readField} from './fields.js'
import {keyAt} from './keys.js'
import {marks, skipMarks} from './name.js'
import {openerAt, openingPieces, tagAt} from './opener.js'
import {endsLine, type Outline, partner, skipSpace, trimSpace} from './outline.js'
import {nameRulesOut} from './prose.js'
import {nestingLimit, type Piece, type Reading, type TagSyntax} from './reading.js'
import {mayEndInSmiley} from './smiley.js'

/**
 * A long form as far as it has been read. It has the fault `unclosed` until a line closes it.
 * An index in its reading counts from its opener, over the lines that were read, and one for each
 * line ending.
 */
export interface LongForm extends Reading {
  /** `)`, `>` or `}`. */
  closer: string
  /** The last line that was read. */
  line: string
  /** Where that line starts, counted from the opener. */
  offset: number
  /** The lines after the opener that are not blank, for the warnings. */
  lines: Array<SeenLine>
  open: OpenParentheses
  /** `open.count` before the last line. It is put back if that line turns out to open a fence. */
  countBefore: number
}

export interface SeenLine {
  /** Where its first character that is no white space is, counted from the opener. */
  start: number
  text: string
  /** `keys` is a line with no body, and `hidden` one in fenced code or a nested long form. */
  role: 'body' | 'hidden' | 'keys'
}

/** What the host knows of the place of a line. */
export interface LinePlace {
  /** Whether the line before had the marker of a block quote in the body. A lone `>` then goes on with that quote. */
  isUnderQuote: boolean
  /** Whether `findSmileyLines` has this line. It is only asked where a smiley would close the form. */
  isSmileyLine(): boolean
}

/** What one line is to the long form that it stands in. */
export interface BodyLine {
  /** Where the body ends in the line: `0` for a line of keys, its length if all of it is body. */
  bodyEnd: number
  /** The keys and the closer after that. */
  pieces: Array<Piece>
  closes: boolean
}

/** The parentheses that the body has left open. */
export interface OpenParentheses {
  count: number
  /** Each short tag that an earlier line of this paragraph has left open, with the count before it. */
  tags: Array<{count: number; startsLine: boolean}>
}

export const openingFence = /^[ \t\0]*(?:```+[^`]*$|~~~)/
const mayOpenBlock = /```|~~~|^\P{L}*>|[<{][\s\0]*$/u
const wordAndValue = /^[a-z][\w-]*[\s\0]*:[\s\0]*[^\s,]*/
const loneCloser = new RegExp(String.raw`^[ \t\0${marks}]*([)>}])[ \t\0${marks}]*$`)

/**
 * Read a line as the opening line of a long form. No later line can make it text again.
 *
 * @param depth How many tags and asides are around it.
 * @returns Nothing if it opens none.
 */
export function openLongForm(line: Outline, depth: number): LongForm | undefined {
  const {source, settings} = line
  const open = skipMarks(source, 0)
  const opener = source.charAt(open)
  const form: LongForm = {
    start: 0,
    end: -1,
    pieces: [{type: 'opener', start: 0, end: open + 1, clean: opener}],
    long: true,
    fault: 'unclosed',
    closer: ')}>'.charAt('({<'.indexOf(opener)),
    line: source,
    offset: 0,
    lines: [],
    open: {count: 0, tags: []},
    countBefore: 0
  }

  if (depth >= nestingLimit) return undefined

  if (isAsideMarker(line, open)) {
    const isLong = endsLine(source, open + 1) && (opener === '<' || settings.dialect === 'kaku')
    return isLong ? form : undefined
  }

  const tag = tagAt(source, open, settings)
  if (!tag?.block || tag.value.kind !== 'markup' || partner(line, open) >= 0) return undefined

  const label = openerAt(source, open)
  const {syntax, fields} = cutTag(line, open, label, tag)
  const keys = fields.slice(1)
  const hasFirstValue = skipSpace(source, label.end) < (keys[0]?.keyStart ?? source.length)
  if (hasFirstValue || nameRulesOut(label, syntax, line)) return undefined

  form.tag = tag
  form.syntax = syntax
  form.pieces = [
    ...openingPieces(open, label, tag, 0),
    ...readKeys(form, line, keys, source.length)
  ]
  return form
}

/**
 * Read the next line of a long form, and note its keys and its end in `form`.
 *
 * @param line Its outline. Or only its text, if it is in fenced code or in a nested long form.
 */
export function readBodyLine(form: LongForm, line: Outline | string, place: LinePlace): BodyLine {
  const {syntax, open} = form
  const source = typeof line === 'string' ? line : line.source
  const start = skipSpace(source, 0)
  let result: BodyLine | undefined

  form.offset += form.line.length + 1
  form.line = source

  if (typeof line === 'string') {
    // Forget the parentheses of the line before, which opened the fence or long form.
    open.count = form.countBefore
    open.tags.length = 0
  } else {
    form.countBefore = open.count
    // No short tag goes on over a blank line.
    if (start === source.length) open.tags.length = 0
    result = syntax ? readTagLine(form, line, syntax, place) : readAsideLine(form, line, place)
  }

  const role = line === source ? 'hidden' : result?.bodyEnd === 0 ? 'keys' : 'body'

  if (start < source.length)
    form.lines.push({start: form.offset + start, text: source.slice(start), role})
  if (result) open.tags.length = 0
  if (result?.closes) form.fault = undefined
  if (syntax && (result?.bodyEnd ?? source.length) > 0 && !syntax.slots.includes(undefined)) {
    syntax.slots.push(undefined)
  }

  return result ?? {bodyEnd: source.length, pieces: [], closes: false}
}

/**
 * Whether the next line is the closer of another kind of long form, such as `>` in a `(quote:`.
 * The long form around `form` may then take it, which leaves `form` unclosed.
 *
 * @param isHidden Whether the line is in fenced code or a nested long form in `form`.
 */
export function isLeftOpen(form: LongForm, line: string, isHidden: () => boolean): boolean {
  const closer = loneCloser.exec(line)?.[1]

  return !(
    !closer ||
    closer === form.closer ||
    (closer === ')' && form.open.tags.length > 0) ||
    // The host may not have parsed the previous line yet. If that could open a fence or a long form,
    // treat this line as hidden by it.
    (form.offset > 0 && mayOpenBlock.test(form.line)) ||
    isHidden()
  )
}

/**
 * Read a line of a long tag. Say a `(quote:` has the body line `Tea (green`, which leaves one `(` open.
 * The next line could be:
 *
 *     author: or black)      keys and the closer: a `)` that ends a key line is never the body's
 *     author: or) not        body: this `)` is the partner of that `(`
 *     or not) source: B)     body up to `not)`, then a key and the closer
 *     See source: B          body: a key only counts at the start of a line, or in the last line
 *
 * @returns Nothing if all of the line is body.
 */
function readTagLine(
  form: LongForm,
  line: Outline,
  syntax: TagSyntax,
  place: LinePlace
): BodyLine | undefined {
  const {source} = line
  const {open} = form
  const start = skipSpace(source, 0)
  const last = trimSpace(source, start) - 1
  const closesEarlierLine = open.count > 0 && hasUnpartneredCloser(line, start, last)
  const startsWithKey = !!keyAt(line, start, syntax, {key: undefined, start})
  const isKeyLine = startsWithKey && !open.tags[0] && !closesEarlierLine
  // A lone `)` belongs to a short tag only if that tag started its line.
  const isLoneCloser = start === last && source[last] === ')' && !open.tags.at(-1)?.startsLine

  if (openingFence.test(source)) return undefined

  // The parentheses of a key line are counted apart from those of the body.
  const hasCloser = isLoneCloser || countParentheses(line, isKeyLine ? {count: 0, tags: []} : open)
  const closes = hasCloser && !(mayEndInSmiley(line, syntax.tag) && place.isSmileyLine())

  if (!isKeyLine && !closes) {
    // A `word:` that starts the line may be a mistyped key, if the next word fits that key.
    const text = !open.tags[0] && wordAndValue.exec(source.slice(start, start + 80))?.[0]
    if (text) syntax.values.push({key: undefined, start: form.offset + start, text, spaced: true})
    return undefined
  }

  const end = closes ? last : source.length
  // Keys only count after the last `)` whose `(` is on an earlier line.
  let from = start
  while (!isKeyLine && hasUnpartneredCloser(line, from, end))
    from = (line.closer[from] as number) + 1

  const fields = findFields(line, from, end, syntax).slice(1)
  const pieces = readKeys(form, line, fields, end)

  if (closes) pieces.push({type: 'marker', start: last, end: last + 1})
  return {bodyEnd: trimSpace(source, 0, fields[0]?.keyStart ?? end), pieces, closes}
}

/** Read a line of a long aside. Gives nothing unless it is the closer. */
function readAsideLine(form: LongForm, line: Outline, place: LinePlace): BodyLine | undefined {
  const {closer, open} = form

  if (loneCloser.exec(line.source)?.[1] === closer && !(closer === '>' && place.isUnderQuote)) {
    const start = line.source.indexOf(closer)
    return {bodyEnd: 0, pieces: [{type: 'marker', start, end: start + 1}], closes: true}
  }

  // An aside has no `)` of its own, but a tag in it may.
  countParentheses(line, open)
  return undefined
}

/** Note the keys of the line that was last read, and give their pieces. */
function readKeys(form: LongForm, line: Outline, fields: Array<Field>, end: number): Array<Piece> {
  const pieces: Array<Piece> = []
  const last = fields.at(-1)

  // A value ends with its line, even after a tag that does not close.
  if (last) last.end = end
  for (const field of fields) readField(line, field, form.syntax as TagSyntax, pieces, form.offset)

  return pieces
}

/** Whether a `)` with no partner from `start` on stands before `end`. */
function hasUnpartneredCloser(outline: Outline, start: number, end: number): boolean {
  const closer = outline.closer[start] as number
  return closer >= 0 && closer < end
}

/** Add the parentheses of a line to `open`. Gives whether the line ends in a `)` that has no partner. */
export function countParentheses(outline: Outline, open: OpenParentheses): boolean {
  const {source, next, settings} = outline
  const start = skipSpace(source, 0)
  const last = trimSpace(source, start) - 1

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
