import type {InlineRule} from '../host.js'
import type {KakuState} from './text.js'

/** Where the host's text rule stops, and a full-width colon. */
const textEnd = /[\n!#$%&*+\-:<=>@[\\\]^_`{}~：]/g

/**
 * The host's text rule stops only at ASCII punctuation, so it would run over all of `(link：/a text：茶)`.
 * This rule runs before it. It takes the text up to a full-width colon, and gives `tag` its turn there.
 */
export function wideTag(tag: InlineRule): InlineRule {
  return (state: KakuState, silent) => {
    const {src, pos} = state

    state.kakuHasWideColon ??= src.includes('：')
    if (!state.kakuHasWideColon) return false
    if (src[pos] === '：' && tag(state, silent)) return true

    textEnd.lastIndex = src[pos] === '：' ? pos + 1 : pos

    const end = textEnd.exec(src)?.index ?? src.length
    if (src[end] !== '：' || end >= state.posMax) return false

    if (!silent) state.pending += src.slice(pos, end)
    state.pos = end
    return true
  }
}
