import type {StateInline} from 'markdown-exit/core'

// Text up to a character at which one of our rules may start. The engine's own rule is slower: it reads
// one character at a time, and stops at each that any plugin might want.
const plainText = /[^\n!&*:<[\\\]_`{~]*/y

/** Where the plain text that starts at `index` ends. */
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
