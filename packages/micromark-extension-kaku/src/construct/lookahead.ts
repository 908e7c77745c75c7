import {type Outline, outline, type Settings} from 'kaku-language'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {horizontalTab, leftCurlyBrace, leftParenthesis, lessThan, virtualSpace} from '../codes.js'
import {scopeOf} from '../scope.js'
import type {TextState} from '../tokens.js'

/** The text of a token, with one character for each code. */
export function sourceOf(context: TokenizeContext, token: Token): string {
  let source = ''

  for (const chunk of context.sliceStream(token)) {
    source +=
      typeof chunk === 'string'
        ? chunk
        : chunk === virtualSpace
          ? '\0'
          : chunk === horizontalTab
            ? '\t'
            : markdownLineEnding(chunk)
              ? '\n'
              : String.fromCharCode(chunk as number)
  }

  return source
}

/** Look at the rest of the line, and go on from here with its outline. */
export function withLine(
  context: TokenizeContext,
  effects: Effects,
  settings: Settings,
  next: (line: Outline) => State
): State {
  return lookAhead(context, effects, settings, markdownLineEnding, next)
}

/** Look at the rest of the text, once, and go on from here with its outline. */
export function withText(
  context: TokenizeContext,
  effects: Effects,
  settings: Settings,
  next: (text: TextState, index: number) => State
): State {
  const indices = new Map<number, number>()
  let index = 0

  return context._kakuText
    ? resume(context._kakuText)
    : lookAhead(context, effects, settings, noteOpener, (text) => {
        context._kakuText = {outline: text, indices, refusedUntil: 0}
        return resume(context._kakuText)
      })

  function noteOpener(code: Code): boolean {
    if (code === leftParenthesis || code === lessThan || code === leftCurlyBrace) {
      indices.set(context.now().offset, index)
    }

    index++
    return false
  }

  function resume(text: TextState): State {
    return next(text, text.indices.get(context.now().offset) as number)
  }
}

function lookAhead(
  context: TokenizeContext,
  effects: Effects,
  settings: Settings,
  stop: (code: Code) => boolean,
  next: (text: Outline) => State
): State {
  let source = ''

  return effects.check({partial: true, tokenize}, (code) =>
    next(outline(source, settings, scopeOf(context.parser).foreign))(code)
  )

  function tokenize(_: Effects, ok: State): State {
    return start

    function start(code: Code): State | undefined {
      if (code === null || markdownLineEnding(code)) return ok(code)
      effects.enter('kakuLookahead')
      return inside(code)
    }

    function inside(code: Code): State | undefined {
      if (code === null || stop(code)) {
        source = sourceOf(context, effects.exit('kakuLookahead'))
        return ok(code)
      }

      effects.consume(code)
      return inside
    }
  }
}
