import {type Element, skipMarks} from 'kaku-language'
import {elementToken, type Named} from '../element.js'
import type {BlockRule, BlockState, Nesting, Token} from '../host.js'

/** Matches the marker of a list item at the start of a line. */
export const listMarker = /^(?:[-+*]|\d{1,9}[.)])(?:[ \t]|$)/

/** The option for a rule that can end a paragraph, a link's definition or a quote's lazy lines. */
export const interrupts = {alt: ['paragraph', 'reference', 'blockquote']}

/** Where a line starts in the source, after the markers of its containers and its indentation. */
export function textStart(state: BlockState, line: number): number {
  return (state.bMarks[line] as number) + (state.tShift[line] as number)
}

/** Where a line starts in the source, before the markers of its containers. */
export function lineStart({src, eMarks}: BlockState, line: number): number {
  return line > 0 ? src.indexOf('\n', eMarks[line - 1]) + 1 : 0
}

/** How many markers of block quotes the host has passed on a line. */
export function quotesBefore(state: BlockState, line: number): number {
  return state.src.slice(lineStart(state, line), textStart(state, line)).split('>').length - 1
}

/** The code of the first character of a line that is no white space. */
export function firstCode(state: BlockState, line: number): number {
  return state.src.charCodeAt(textStart(state, line))
}

/** The same after any invisible marks, such as an editor for Arabic puts before `?` and `<`. */
export function firstVisibleCode(state: BlockState, line: number): number {
  return state.src.charCodeAt(skipMarks(state.src, textStart(state, line)))
}

/** A line, from its first character that is no white space. */
export function lineAt(state: BlockState, line: number): string {
  return state.src.slice(textStart(state, line), state.eMarks[line])
}

/** By how many columns a line is indented in its container. Below zero, it is outside. */
export function indentOf(state: BlockState, line: number): number {
  return (state.sCount[line] as number) - state.blkIndent
}

/** Whether the host has just opened a list item on this line. */
export function startsItem({tokens}: BlockState, line: number): boolean {
  const last = tokens.at(-1)
  return last?.type === 'list_item_open' && last.map?.[0] === line
}

/** Whether a line starts a block that ends a paragraph. */
export function endsParagraph(state: BlockState, line: number, endLine: number): boolean {
  const {parentType} = state

  state.parentType = 'paragraph'
  const ends = state.md.block.ruler
    .getRules('paragraph')
    .some((rule) => rule(state, line, endLine, true))
  state.parentType = parentType
  return ends
}

/** Have the rules after `rule` read the block at a line. Gives whether one did. */
export function runRulesAfter(
  rule: BlockRule,
  state: BlockState,
  line: number,
  end: number
): boolean {
  const rules = state.md.block.ruler.getRules('')

  for (let index = rules.indexOf(rule) + 1; index < rules.length; index++) {
    if (rules[index]?.(state, line, end, false)) return true
  }

  return false
}

/** Run `read` with some fields of the state changed, and then put them back. */
export function withFields<State, Result>(
  state: State & object,
  fields: Partial<State>,
  read: () => Result
): Result {
  const before = {...fields}
  for (const name in fields) before[name] = state[name]

  Object.assign(state, fields)
  const result = read()
  Object.assign(state, before)
  return result
}

/** Add the token of a block's text. The host reads `content` later, and adds its tokens to `children`. */
export function pushText(
  state: BlockState,
  content: string,
  map: Token['map'],
  children: Array<Token> = []
): Token {
  const token = state.push('inline', '', 0)

  token.content = content
  token.map = map
  token.children = children
  return token
}

/** Add the token that opens or closes an element, as a block. */
export function pushSide(state: BlockState, element: Element, named: Named, side: Nesting): Token {
  const {type, tag, attrs, meta} = elementToken(state.Token, element, named, side)
  const token = state.push(type, tag, side)

  token.attrs = attrs
  token.meta = meta
  return token
}
