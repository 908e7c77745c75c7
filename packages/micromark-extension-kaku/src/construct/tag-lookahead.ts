import {doubtfulCloser, isMark, outline, type Settings, type Tag} from 'kaku-language'
import {asciiAlphanumeric, markdownSpace, unicodeWhitespace} from 'micromark-util-character'
import type {Code, Effects, State, TokenizeContext} from 'micromark-util-types'
import * as codes from '../codes.js'
import {scopeOf} from '../scope.js'
import type {Lookahead} from '../tokens.js'
import {sourceOf, withText} from './lookahead.js'

/** What can start something that a `)` would belong to: parentheses, an escape, code, maths or MDX. */
const hidesCloser = new Set([...'(\\`$<{'].map((character) => character.charCodeAt(0)))

/**
 * At a `(`, look ahead no further than is needed. `next` gets an outline and the index of the `(` in it.
 *
 * Most parentheses stop at their first word. Most tags end at their first `)`.
 * Only one that holds something that could hide a `)` needs the rest of the text.
 */
export function withTag(
  context: TokenizeContext,
  effects: Effects,
  settings: Settings,
  next: (lookahead: Lookahead, index: number) => State,
  nok: State
): State {
  let source: string | undefined

  return effects.check({partial: true, tokenize}, resume, nok)

  function resume(code: Code): State | undefined {
    return source
      ? next(
          {outline: outline(source, settings, scopeOf(context.parser).foreign), refusedUntil: 0},
          0
        )(code)
      : withText(context, effects, settings, next)(code)
  }

  function tokenize(_: Effects, ok: State, notTag: State): State {
    return factoryName(effects, settings, (tag) =>
      tag ? (context._kakuText ? ok : inside) : notTag
    )

    function inside(code: Code): State | undefined {
      if (code === null || hidesCloser.has(code)) return ok(code)
      effects.consume(code)
      return code === codes.rightParenthesis ? after : inside
    }

    // The next character tells whether the tag ends its line. After a smiley or `1)`, and before a `[` or a mark, more is needed.
    function after(code: Code): State | undefined {
      if (markdownSpace(code)) {
        effects.consume(code)
        return after
      }

      const typed = sourceOf(context, effects.exit('kakuLookahead'))
      const following = characterOf(code)

      if (following !== '[' && !isMark(following, 0) && !doubtfulCloser.test(typed))
        source = typed + following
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
