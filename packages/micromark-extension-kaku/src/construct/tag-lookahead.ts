import {isMark, type Settings, type Tag} from 'kaku-language'
import {asciiAlphanumeric, markdownSpace, unicodeWhitespace} from 'micromark-util-character'
import type {Code, Effects, State, TokenizeContext} from 'micromark-util-types'
import * as codes from '../codes.js'
import {sourceOf} from './lookahead.js'

/**
 * At a `(`, look ahead no further than is needed. Most parentheses stop at their first word, and go to `nok`.
 *
 * @param next Gets the source up to the first `)` and one more character, or nothing if a `(` or the line's end comes first.
 */
export function withTag(
  context: TokenizeContext,
  effects: Effects,
  settings: Settings,
  next: (source: string) => State,
  nok: State
): State {
  let source = ''

  return effects.check({partial: true, tokenize}, (code) => next(source)(code), nok)

  function tokenize(_: Effects, ok: State, notTag: State): State {
    return factoryName(effects, settings, (tag) => (tag ? inside : notTag))

    function inside(code: Code): State | undefined {
      if (!characterOf(code) || code === codes.leftParenthesis) return ok(code)
      effects.consume(code)
      return code === codes.rightParenthesis ? after : inside
    }

    function after(code: Code): State | undefined {
      source = sourceOf(context, effects.exit('kakuLookahead')) + characterOf(code)
      return ok(code)
    }
  }
}

/** In a lookahead, consume a `(` and a name. `next` gets the tag of that name, if a colon follows. */
export function factoryName(
  effects: Effects,
  settings: Settings,
  next: (tag: Tag | undefined) => State
): State {
  let name = ''

  return start

  function start(code: Code): State | undefined {
    effects.enter('kakuLookahead')
    effects.consume(code)
    return inside
  }

  function inside(code: Code): State | undefined {
    const isInName = asciiAlphanumeric(code) || code === codes.dash
    if (!isInName && !isMark(characterOf(code), 0)) return afterName(code)

    if (isInName) name += characterOf(code).toLowerCase()
    effects.consume(code)
    return inside
  }

  function afterName(code: Code): State | undefined {
    const tag = settings.tags.get(name)

    if (tag && (markdownSpace(code) || unicodeWhitespace(code))) {
      effects.consume(code)
      return afterName
    }

    return next(code === codes.colon || code === codes.fullWidthColon ? tag : undefined)(code)
  }
}

/** Nothing for a line ending, a tab or the end of the text. */
function characterOf(code: Code): string {
  return code !== null && code > 0 ? String.fromCharCode(code) : ''
}
