import type {StateInline} from 'markdown-exit/core'

// The engine's own rule also stops at each character that some plugin may want, and reads one by one.
const plainText = /[^\n!&*:<[\\\]_`{~]*/y

/** Where the text that starts at an index meets a character that a rule may start at. */
export function textEnd(source: string, index: number): number {
  plainText.lastIndex = index
  plainText.test(source)
  return plainText.lastIndex
}

/** The inline rule for plain text. */
export function text(state: StateInline, silent: boolean): boolean {
  const {src, pos} = state
  const end = Math.min(textEnd(src, pos), state.posMax)
  if (end === pos) return false

  if (!silent) state.pending += src.slice(pos, end)
  state.pos = end
  return true
}
