// The host's text rule stops only at ASCII punctuation, so it would run over all of `(link：/a text：茶)`.
import {labelAt, lastAtMost, type Settings, tagAt} from 'kaku-language'
import type {InlineRule} from '../host.js'
import {takeTag} from './tag.js'
import type {KakuState} from './text.js'

/** Where the host's text rule stops, so that the other rules get their turn. */
const textEnd = /[\n!#$%&*+\-:<=>@[\\\]^_`{}~]/g

/** A tag whose opener has a full-width colon. This rule runs before the host's text rule, and takes the text up to such a tag. */
export function wideTag(settings: Settings): InlineRule {
  return (state: KakuState, silent) => {
    const {src, pos} = state

    state.kakuWideOpeners ??= src.includes('：') && findWideOpeners(src, settings)
    if (!state.kakuWideOpeners) return false

    const index = lastAtMost(state.kakuWideOpeners, pos)
    const next = state.kakuWideOpeners[index + 1] ?? state.posMax
    if (state.kakuWideOpeners[index] === pos && takeTag(state, pos, silent, settings)) return true

    textEnd.lastIndex = pos
    if (next >= state.posMax || textEnd.test(src.slice(0, next))) return false

    if (!silent) state.pending += src.slice(pos, next)
    state.pos = next
    return true
  }
}

function findWideOpeners(source: string, settings: Settings): Array<number> {
  const isWide = (open: number): boolean =>
    !!tagAt(source, open, settings) && source[Number(labelAt(source, open + 1)?.end) - 1] === '：'

  return Array.from(source.matchAll(/\(/g), ({index}) => index).filter(isWide)
}
