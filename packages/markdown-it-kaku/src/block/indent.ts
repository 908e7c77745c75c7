// In the `kaku` dialect, indentation only matters in lists, and dashes under text are a rule.
// The first of these holds inside long forms too, unless `indent` is off.
// The host's rules take a line that is indented by four for code, so the rules here run first and make
// such a line look less indented: they lower its `sCount`, or raise `blkIndent`.
import {isMark, type Settings} from 'kaku-language'
import type {BlockRule, BlockState, Token} from '../host.js'
import {
  endsParagraph,
  firstCode,
  indentOf,
  lineAt,
  listMarker,
  runRulesAfter,
  startsItem,
  withFields
} from './lines.js'

export interface IndentState extends BlockState {
  /** By line: the `sCount` that it had before it was lowered. */
  kakuIndents?: Map<number, number>
  /** By line: the `sCount` that it had before it was raised to that of its long form's opener. */
  kakuOutdents?: Map<number, number>
}

const dash = 45
const colon = 58
const greaterThan = 62
const graveAccent = 96
const verticalBar = 124
const tilde = 126
const fullWidthQuestionMark = 0xff1f
/** The items that can end a paragraph. There, `2. a` and an empty item are text, and may head a table. */
const itemUnderText = /^(?:[-+*]|0*1[.)])[ \t]+\S/

/** Let a block start at any indentation, since four spaces make no code in the `kaku` dialect or in a long form. */
export const indented: BlockRule = (state: IndentState, line, endLine, silent) => {
  const {blkIndent, listIndent, parentType} = state
  const count = state.sCount[line] as number

  if (!silent) lowerQuote(state, line, endLine)
  if (count - (count < blkIndent && listIndent >= 0 ? listIndent : blkIndent) < 4) return false

  // In `-      a`, the item's content starts at `a`. The list rule puts `blkIndent` back.
  if (!silent && startsItem(state, line)) {
    state.blkIndent = count
    return false
  }

  if (!silent && !listMarker.test(lineAt(state, line))) {
    state.kakuIndents ??= new Map()
    state.kakuIndents.set(line, count)
    if (!opensFence(state, line)) state.sCount[line] = blkIndent + 3
    return false
  }

  // A list item's indentation tells which lines are in it, so it keeps its `sCount`.
  const fields = {blkIndent: count < blkIndent ? count + 1 : count, listIndent: -1}
  const enders = state.md.block.ruler.getRules(parentType === 'table' ? 'blockquote' : parentType)

  return withFields(state, fields, () =>
    silent
      ? enders.some((rule) => rule(state, line, endLine, true))
      : runRulesAfter(indented, state, line, endLine)
  )
}

/** markdown-it 15.2.2 ends a block quote at a `>` that is indented by four. So lower the later lines of one that starts here. */
function lowerQuote(state: BlockState, line: number, endLine: number): void {
  const isQuoted = (at: number): boolean =>
    at < endLine && firstCode(state, at) === greaterThan && indentOf(state, at) >= 0

  for (let next = line + 1; isQuoted(next - 1) && isQuoted(next); next++) lowerIndent(state, next)
}

/** How far a line is indented in the source, even if `indented` has made it look less so. */
export function columnOf({sCount, kakuIndents}: IndentState, line: number): number {
  return kakuIndents?.get(line) ?? (sCount[line] as number)
}

/** Let the rows of a table have any indentation. Never matches. */
export const tableRows: BlockRule = (state, line, endLine, silent) => {
  if (!isDelimiterRow(state, line + 1)) return false

  // Whether a table ends the text above it depends on its first two rows alone.
  const end = silent ? Math.min(line + 2, endLine) : endLine
  const isUnderText =
    silent || (state.tokens.at(-1)?.type === 'paragraph_close' && !state.isEmpty(line - 1))

  for (let row = line; row < end && !state.isEmpty(row); row++) {
    const marker = row === line && isUnderText ? itemUnderText : listMarker

    if (marker.test(lineAt(state, row))) break
    if (silent || row > line) lowerIndent(state, row)
  }

  return false
}

/** Keep the code whole in a fence that is indented less than its long form. The host would cut as much off as the opener has. */
export const outdentedFence: BlockRule = (state: IndentState, line, endLine) => {
  const indent = state.kakuOutdents?.get(line)
  const first = state.tokens.length
  if (indent === undefined || !opensFence(state, line)) return false

  const found = runRulesAfter(outdentedFence, state, line, endLine)
  const token = state.tokens[first]

  if (token?.type === 'fence') {
    const count = token.content.match(/.*\n|.+/g)?.length ?? 0
    token.content = state.getLines(line + 1, line + 1 + count, indent, true)
  }

  return found
}

/** Let a fence open and close at any indentation. */
export const fence: BlockRule = (state, line, endLine) => {
  const marker = opensFence(state, line)
  if (!marker) return false

  const {sCount, blkIndent} = state
  const indent = sCount[line] as number
  let end = line + 1

  while (end < endLine && (state.isEmpty(end) || indentOf(state, end) >= 0) && !closes(end)) end++
  if (indent - blkIndent < 4 && (end === endLine || indentOf(state, end) < 4)) return false

  const closing = sCount[end] as number
  const first = state.tokens.length

  sCount[line] = blkIndent
  if (end < endLine) sCount[end] = Math.min(closing, blkIndent)
  const found = runRulesAfter(fence, state, line, endLine)
  const token = state.tokens[first]

  sCount[line] = indent
  sCount[end] = closing
  if (token?.type === 'fence') token.content = state.getLines(line + 1, end, indent, true)
  return found

  function closes(at: number): boolean {
    if (firstCode(state, at) !== marker?.charCodeAt(0)) return false
    const text = lineAt(state, at)
    return text.startsWith(marker) && /^(?:`+|~+)[ \t]*$/.test(text)
  }
}

/** End a paragraph at a rule, and at a block or an underline that is indented by four. */
export function paragraph({dialect}: Settings): BlockRule {
  const underline = dialect === 'kaku' ? /^(?:=+|--?)[ \t]*$/ : /^(?:=+|-+)[ \t]*$/

  return function rule(state, line, endLine) {
    for (let next = line + 1; next < endLine && !state.isEmpty(next); next++) {
      const count = state.sCount[next] as number
      const indent = count - state.blkIndent

      // A line that starts with a letter ends a paragraph only as the first row of a table.
      if (count < 0 || (isLetter(firstCode(state, next)) && !isDelimiterRow(state, next + 1)))
        continue

      const text = lineAt(state, next)

      if (indent >= 0 && underline.test(text)) {
        lowerIndent(state, next)
        return false
      }

      if (endsParagraph(state, next, endLine)) {
        return (indent > 3 || text.startsWith('---')) && runRulesAfter(rule, state, line, next)
      }
    }

    return false
  }
}

/**
 * Join the lists that only the indentation of their items has kept apart, as in `    - a⏎- b`.
 * If any part is loose, or a blank line lies between two, all of the joined list is loose.
 */
export function joinLists(tokens: Array<Token>, source: string): void {
  /** The opening token of each list that is open, or has just closed, by its level. */
  const lists: Array<Token> = []
  const loose = new Set<Token>()
  let lines: Array<string> | undefined
  let size = 0

  for (const token of tokens) {
    const before = tokens[size - 1]
    const list = lists[token.level]

    if (token.type === 'paragraph_open' && !token.hidden) loose.add(lists[token.level - 2] as Token)

    if (opensList(token)) {
      const follows = before?.type.endsWith('list_close') && before.markup === token.markup

      if (follows && list?.map && token.map?.[0] === list.map[1]) {
        lines ??= source.split('\n')
        if (/^[\s>]*$/.test(lines[list.map[1] - 1] ?? '')) loose.add(list)
        list.map[1] = token.map[1]
        size--
        continue
      }

      lists[token.level] = token
    }

    tokens[size++] = token
  }

  tokens.length = size
  if (!lines) return

  for (const token of tokens) {
    if (opensList(token)) lists[token.level] = token
    if (token.tag === 'p' && loose.has(lists[token.level - 2] as Token)) token.hidden = false
  }
}

function lowerIndent({sCount, blkIndent}: BlockState, line: number): void {
  sCount[line] = Math.min(sCount[line] as number, blkIndent + 3)
}

/** Whether a line looks like the one under the head of a table: `| - | :-: |`, or `-:`. */
function isDelimiterRow(state: BlockState, line: number): boolean {
  const code = firstCode(state, line)
  const mayDelimit = code === verticalBar || code === dash || code === colon
  return mayDelimit && /^(?=[|:\s-]+$)(?=.*-).*[|:]/.test(lineAt(state, line))
}

function opensList({type}: Token): boolean {
  return type === 'bullet_list_open' || type === 'ordered_list_open'
}

/** The backticks or tildes that open a fence on this line, if any do. */
function opensFence(state: BlockState, line: number): string | undefined {
  const code = firstCode(state, line)
  return code === graveAccent || code === tilde
    ? /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(lineAt(state, line))?.[0]
    : undefined
}

/** A fast test for the first character of a line that starts no block. */
function isLetter(code: number): boolean {
  if (code > 127) return code !== fullWidthQuestionMark && !isMark(String.fromCharCode(code), 0)
  return (code | 32) > 96 && (code | 32) < 123
}
