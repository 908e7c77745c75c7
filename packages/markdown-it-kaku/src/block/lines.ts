import type {BlockRule, BlockState, Token} from '../host.js'

/** The chains of rules that may end a paragraph, a definition or a quote's lazy lines. */
export const interrupts = {alt: ['paragraph', 'reference', 'blockquote']}

/** The code of the first character of a line that is no white space. */
export function firstCode(state: BlockState, line: number): number {
  return state.src.charCodeAt((state.bMarks[line] as number) + (state.tShift[line] as number))
}

/** A line, from its first character that is no white space. */
export function lineAt(state: BlockState, line: number): string {
  return state.src.slice(
    (state.bMarks[line] as number) + (state.tShift[line] as number),
    state.eMarks[line]
  )
}

/** By how many columns a line is indented in its container. Below zero, it is outside. */
export function indentOf(state: BlockState, line: number): number {
  return (state.sCount[line] as number) - state.blkIndent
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

/** Have the rules after `rule` read the block at a line. */
export function runRulesAfter(
  rule: BlockRule,
  state: BlockState,
  line: number,
  endLine: number
): boolean {
  const rules = state.md.block.ruler.getRules('')

  for (let index = rules.indexOf(rule) + 1; index < rules.length; index++) {
    if (rules[index]?.(state, line, endLine, false)) return true
  }

  return false
}

export function pushText(
  state: BlockState,
  content: string,
  map: Token['map'],
  children: Array<Token> = []
): Token {
  return Object.assign(state.push('inline', '', 0), {content, map, children})
}
