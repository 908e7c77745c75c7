// Mistakes in text, such as `(image a.png alt: A)`. The host's text rule runs over them.
import {
  findOpeners,
  lastAtMost,
  type Settings,
  tagAt,
  type Warning,
  warningsAt
} from 'kaku-language'
import type {InlineRule} from '../host.js'
import {wantsWarnings, warn} from '../warnings.js'
import {declareFields, type KakuState, type Opener, textOf} from './text.js'

// What can start code, HTML, a link, an escape or a tag. The host's text rule stops at each.
const mayHide = /[!$:<[\\`{]/g
const noOpeners: Array<Opener> = []

/**
 * A rule that takes nothing, and runs before the host's text rule. It warns about an opener once the
 * text has come so near that nothing can hide it any more.
 */
export function typos(settings: Settings): InlineRule {
  return (state: KakuState, silent) => {
    if (!state.kakuOpeners) {
      declareFields(state)
      state.kakuOpeners = wantsWarnings(state) ? openersOf(state, settings) : noOpeners
    }

    const {kakuOpeners: openers, pos} = state
    if (silent || openers.length === 0) return false

    for (let next = openers.at(-1); next; next = openers.at(-1)) {
      if (next.at >= state.posMax || next.lastHider >= pos) break

      openers.pop()
      if (next.at >= pos) warnAt(state, next.open, settings)
    }

    return false
  }
}

/** The openers that would get a warning, the last one first. Those that are right are for the rule of tags. */
function openersOf(state: KakuState, settings: Settings): Array<Opener> {
  const {src} = state
  const openers = findOpeners(src, settings).filter(
    (open) => !tagAt(src, open, settings) && warningsFor(state, open, settings)[0]
  )
  const hiders = openers.length > 0 ? Array.from(src.matchAll(mayHide), ({index}) => index) : []

  return openers.reverse().map((open) => {
    // A `[`, `{` or `< ` is text if the host goes on by one character. Any further, and a rule has taken it.
    const at = /^(?:[[{]|<\s)/.test(src.slice(open, open + 2)) ? open + 1 : open
    return {open, at, lastHider: hiders[lastAtMost(hiders, at - 1)] ?? -1}
  })
}

/** Warn about an opener that has stayed text, if it was meant as Kaku. */
export function warnAt(state: KakuState, open: number, settings: Settings): void {
  const {origin, offset, isLabel} = textOf(state)
  if (!origin || isLabel) return

  for (const warning of warningsFor(state, open, settings)) {
    // In `[image: a.png alt: A](b)`, the brackets are a link's.
    if (state.src[open] !== '[' || Number(warning.end) <= state.posMax)
      warn(state, origin, offset + Number(warning.start), warning)
  }
}

/** The warnings for an opener if it stays text, with indices in the state's text. */
function warningsFor(state: KakuState, open: number, settings: Settings): Array<Warning> {
  const text = textOf(state)
  const {origin, offset, isParagraph} = text
  if (isParagraph || (offset === 0 && origin?.isUnderlined))
    return warningsAt(state.src, open, settings)

  // The text of a cell, a value or a heading with `#` does not start its line.
  text.midLine ??= `#${state.src}`
  return warningsAt(text.midLine, open + 1, settings).map((warning) => ({
    ...warning,
    start: Number(warning.start) - 1,
    end: Number(warning.end) - 1
  }))
}
