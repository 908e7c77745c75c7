// GFM's footnotes:
//
//   call       = '[^' label ']'             only where the page defines the label
//   definition = '[^' label ']:' blocks     further lines are indented by four
import type {MarkdownExit, StateBlock, StateInline} from 'markdown-exit/core'

const label = /\[\^((?:\\[[\\\]]|\\(?![[\\\]])|[^\s[\\\]]){1,999})]/y
const leftSquareBracket = 91

/** The `content` of a `footnote_open` or `footnote_call` token is its label, in lower case. */
export function footnotes(md: MarkdownExit): void {
  md.block.ruler.before('table', 'gfm_footnote', definition, {
    alt: ['paragraph', 'reference', 'blockquote']
  })
  md.inline.ruler.before('link', 'gfm_footnote_call', call)
}

function definition(state: StateBlock, line: number, endLine: number, silent?: boolean): boolean {
  const [shift, count] = [state.tShift[line] as number, state.sCount[line] as number]
  const start = (state.bMarks[line] as number) + shift
  const id = count - state.blkIndent < 4 && identifierAt(state.src, start)
  const colon = label.lastIndex

  if (!id || state.src[colon] !== ':') return false
  if (silent) return true

  const {blkIndent, parentType} = state

  state.env.footnotes ??= new Set()
  state.env.footnotes.add(id)
  state.push('footnote_open', '', 1).content = id

  // Show the engine a line that starts after the colon, in a container that is indented by four.
  state.bMarks[line] = state.skipSpaces(colon + 1)
  state.tShift[line] = 0
  state.sCount[line] = state.blkIndent = blkIndent + 4
  state.line = line + 1
  state.md.block.tokenize(state, line, endLine)

  Object.assign(state, {blkIndent, parentType})
  state.bMarks[line] = start - shift
  state.tShift[line] = shift
  state.sCount[line] = count
  state.push('footnote_close', '', -1)
  return true
}

function call(state: StateInline, silent: boolean): boolean {
  const id = !silent && identifierAt(state.src, state.pos)
  if (!id || !state.env.footnotes?.has(id)) return false

  state.push('footnote_call', '', 0).content = id
  state.pos = label.lastIndex
  return true
}

/** The label of a `[^a]` at an index. It leaves `label.lastIndex` after the bracket. */
function identifierAt(source: string, index: number): string | undefined {
  if (source.charCodeAt(index) !== leftSquareBracket) return undefined
  label.lastIndex = index
  return label.exec(source)?.[1]?.toUpperCase().toLowerCase()
}
