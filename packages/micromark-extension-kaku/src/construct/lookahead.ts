import {type Outline, outline, type Settings} from 'kaku-language'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {horizontalTab, leftCurlyBrace, leftParenthesis, lessThan} from '../codes.js'
import {scopeOf} from '../scope.js'
import type {TextState} from '../tokens.js'

/** The text of a token, with one character for each code: `\n` for any line ending, `\0` for a tab's padding. */
export function sourceOf(context: TokenizeContext, token: Pick<Token, 'end' | 'start'>): string {
  let source = ''

  for (const chunk of context.sliceStream(token)) {
    if (typeof chunk === 'string') source += chunk
    else if (markdownLineEnding(chunk)) source += '\n'
    else source += chunk === horizontalTab ? '\t' : String.fromCharCode(Math.max(Number(chunk), 0))
  }

  return source
}

/** Kaku's blocks ask which lines are lazy. micromark 2, which remark 13 has, does not tell. */
export function expectLazyLines({parser}: TokenizeContext): void {
  if (!parser.lazy) throw new Error('Kaku needs remark 14 (micromark 3) or later')
}

/** Look ahead to the end of the line. `next` gets its outline, and gives the state to go on with from here. */
export function withLine(
  context: TokenizeContext,
  effects: Effects,
  settings: Settings,
  next: (line: Outline) => State
): State {
  return lookAhead(context, effects, markdownLineEnding, (source) =>
    next(outline(source, settings, scopeOf(context.parser).foreign))
  )
}

/** The same for all of a text, which is only looked at once. `next` also gets the index of this place. */
export function withText(
  context: TokenizeContext,
  effects: Effects,
  settings: Settings,
  next: (text: TextState, index: number) => State
): State {
  if (context._kakuText) return resume(context._kakuText)

  const indices = new Map<number, number>()
  const start = context.events[0]?.[1].start
  // Include the text before this place: a `(` there takes one of the later `)`, which then cannot close a tag after a smiley.
  const before = start ? sourceOf(context, {start, end: context.now()}) : ''
  let index = before.length

  return lookAhead(context, effects, noteOpener, (source) => {
    const text = outline(before + source, settings, scopeOf(context.parser).foreign)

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
  stop: (code: Code) => boolean,
  next: (source: string) => State
): State {
  let source = ''

  return effects.check({partial: true, tokenize}, (code) => next(source)(code))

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
