import {labelPattern} from 'kaku-language'
import type {InlineRule} from '../host.js'
import type {KakuState} from './text.js'

const leftSquareBracket = 91
const lessThan = 60
// Not the `(https://` of a Markdown link, which most paragraphs with a `[` have.
const anyTag = new RegExp(String.raw`\((?!https?:)${labelPattern}`, 'i')
const autolink = /<(?:[a-z][a-z\d+.-]+:[^\0- <>]*|[^\s<>@]+@[\w.-]+)>/iy

/** Keep links out of links: a `[` around a link tag is text, and so is a `[` or an autolink inside one. */
export function noLinkInLink(): InlineRule {
  return (state: KakuState, silent) => {
    const code = state.src.charCodeAt(state.pos)

    if (code === lessThan) {
      autolink.lastIndex = state.pos
      if (!state.kaku?.inLink || !autolink.test(state.src)) return false
    } else if (code !== leftSquareBracket || !(state.kaku?.inLink || holdsLinkTag(state))) {
      return false
    }

    if (!silent) state.pending += state.src[state.pos]
    state.pos++
    return true
  }

  function holdsLinkTag(state: KakuState): boolean {
    state.kakuMayHoldTags ??= anyTag.test(state.src)
    if (!state.kakuMayHoldTags) return false

    // The host finds the label's end by running all rules silently, and ours then fills in `linkTags`.
    const end = state.md.helpers.parseLinkLabel(state, state.pos, false)

    for (let index = state.pos; index < end; index++)
      if (state.kaku?.linkTags?.has(index)) return true
    return false
  }
}
