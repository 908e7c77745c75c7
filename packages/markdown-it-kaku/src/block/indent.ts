// In the `kaku` dialect, indentation only matters in lists, and dashes under text are a rule.
// The host's rules all refuse a line that is indented by four, so these hide that from them.
import type {BlockRule, BlockState, Token} from '../host.js'
import {endsParagraph, firstCode, indentOf, lineAt, runRulesAfter} from './lines.js'

const listMarker = /^(?:[-+*]|\d{1,9}[.)])(?:[ \t]|$)/
const dash = 45
const colon = 58
const graveAccent = 96
const verticalBar = 124
const tilde = 126

/** Let a block start at any indentation. */
export const indented: BlockRule = (state, line, endLine, silent) => {
  const {blkIndent, listIndent, parentType} = state
  const count = state.sCount[line] as number
  if (count - (count < blkIndent && listIndent >= 0 ? listIndent : blkIndent) < 4) return false

  const last = state.tokens.at(-1)

  // However far the text of an item is from its marker, it sets the indentation. The list undoes this.
  if (!silent && last?.type === 'list_item_open' && last.map?.[0] === line) {
    state.blkIndent = count
    return false
  }

  if (!silent && !listMarker.test(lineAt(state, line))) {
    if (!opensFence(state, line)) state.sCount[line] = blkIndent + 3
    return false
  }

  // An item's own indentation tells what belongs to it, so it is the container that moves.
  state.blkIndent = count < blkIndent ? count + 1 : count
  state.listIndent = -1

  const found = silent
    ? state.md.block.ruler
        .getRules(parentType === 'table' ? 'blockquote' : parentType)
        .some((rule) => rule(state, line, endLine, true))
    : runRulesAfter(indented, state, line, endLine)

  Object.assign(state, {blkIndent, listIndent})
  return found
}

/** Let the rows of a table have any indentation. Never matches. */
export const tableRows: BlockRule = (state, line, endLine) => {
  const code = firstCode(state, line + 1)
  const mayDelimit = code === verticalBar || code === dash || code === colon
  if (
    !mayDelimit ||
    !/^(?=.*-)(?=.*\|)[|:\s-]+$/.test(lineAt(state, line + 1)) ||
    listMarker.test(lineAt(state, line))
  )
    return false

  for (
    let row = line + 1;
    row < endLine && !state.isEmpty(row) && !listMarker.test(lineAt(state, row));
    row++
  ) {
    state.sCount[row] = Math.min(state.sCount[row] as number, state.blkIndent + 3)
  }

  return false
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
    return text.startsWith(marker) && /^(.)\1*[ \t]*$/.test(text)
  }
}

/** End a paragraph at a rule, and at a block or an underline that is indented by four. */
export const paragraph: BlockRule = (state, line, endLine) => {
  for (let next = line + 1; next < endLine && !state.isEmpty(next); next++) {
    const count = state.sCount[next] as number
    const indent = count - state.blkIndent
    if (count < 0 || isLetter(firstCode(state, next))) continue

    const text = lineAt(state, next)

    if (indent >= 0 && /^(?:=+|--?)[ \t]*$/.test(text)) {
      state.sCount[next] = Math.min(count, state.blkIndent + 3)
      return false
    }

    if (endsParagraph(state, next, endLine)) {
      return (indent > 3 || text.startsWith('---')) && runRulesAfter(paragraph, state, line, next)
    }
  }

  return false
}

/** Join the lists that only the indentation of their items has kept apart. */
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
      if (
        list?.map &&
        token.map?.[0] === list.map[1] &&
        before?.type.endsWith('list_close') &&
        before.markup === token.markup
      ) {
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

function opensList({type}: Token): boolean {
  return type === 'bullet_list_open' || type === 'ordered_list_open'
}

function opensFence(state: BlockState, line: number): string | undefined {
  const code = firstCode(state, line)
  return code === graveAccent || code === tilde
    ? /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(lineAt(state, line))?.[0]
    : undefined
}

function isLetter(code: number): boolean {
  return code > 127 || ((code | 32) > 96 && (code | 32) < 123)
}
