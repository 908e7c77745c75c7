// Quick rules for what most of a page is: words, in paragraphs.
import {isMark} from 'kaku-language'
import type {StateBlock, StateInline} from 'markdown-exit/core'

export interface TextState extends StateInline {
  /** Where the next bare URL may start. Text stops there. */
  nextUrl?: number
}

// Text up to a character at which one of our rules may start. The engine's own rule is slower: it reads
// one character at a time, and stops at each that any plugin might want.
const plainText = /[^\n!&*:<[\\\]_`{~：]*/y
const tab = 9
const lineFeed = 10
const space = 32

/** The inline rule for plain text. It takes a line ending too, unless white space beside that has to go. */
export function text(state: TextState, silent: boolean): boolean {
  const {src, pos, nextUrl = 0} = state
  let end = textEnd(src, pos)
  if (end === pos) return false

  while (src.charCodeAt(end) === lineFeed && !isBlank(src, end - 1) && !isBlank(src, end + 1))
    end = textEnd(src, end + 1)

  end = Math.min(end, state.posMax, !silent && nextUrl > pos ? nextUrl : end)
  if (!silent) state.pending += src.slice(pos, end)
  state.pos = end
  return true
}

/** The block rule for a paragraph each of whose lines starts with a letter. No other rule can take or end one. */
export function plainParagraph(state: StateBlock, line: number, endLine: number): boolean {
  let end = line

  for (; end < endLine && !state.isEmpty(end); end++) {
    const code =
      state.src.charCodeAt((state.bMarks[end] as number) + (state.tShift[end] as number)) | 32
    if (code < 97 || code > 122 || state.sCount[end] !== state.blkIndent) return false
  }

  // Unless a container's markers part the lines, they are one stretch of the source.
  const content =
    state.level === 0 &&
    state.blkIndent === 0 &&
    state.bMarks[line] === (state.eMarks[line - 1] ?? -1) + 1
      ? state.src.slice(state.bMarks[line], state.eMarks[end - 1])
      : state.getLines(line, end, state.blkIndent, false)
  if (isBlank(content, content.length - 1)) return false

  state.line = end
  state.push('paragraph_open', 'p', 1).map = [line, end]

  const inline = state.push('inline', '', 0)

  inline.content = content
  inline.map = [line, end]
  inline.children = []
  state.push('paragraph_close', 'p', -1)
  return true
}

function textEnd(source: string, index: number): number {
  plainText.lastIndex = index
  plainText.test(source)
  return plainText.lastIndex
}

function isBlank(source: string, index: number): boolean {
  const code = source.charCodeAt(index)
  return code === space || code === tab || isMark(source, index)
}
