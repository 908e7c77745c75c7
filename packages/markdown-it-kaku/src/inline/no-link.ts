import type {Settings} from 'kaku-language'
import type {InlineRule} from '../host.js'
import type {KakuState} from './text.js'

const leftSquareBracket = 91
const lessThan = 60
const autolink = /<(?:[a-z][a-z\d+.-]+:[^\s<>]*|[^\s<>@]+@[\w.-]+)>/iy

/** No link is put in a link: what would start one around a `link` tag, or in one, is text. */
export function noLinkInLink(settings: Settings): InlineRule {
  const anyTag = new RegExp(`\\((?:${[...settings.tags.keys()].join('|')}):`, 'i')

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
    // Looking for the end of the label notes the tags in it.
    const end = state.kakuMayHoldTags
      ? state.md.helpers.parseLinkLabel(state, state.pos, false)
      : -1

    for (let index = state.pos; index < end; index++)
      if (state.kaku?.linkTags?.has(index)) return true
    return false
  }
}
