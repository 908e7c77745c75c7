import {endsEntry, type Settings} from 'kaku-language'
import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {withLine} from './lookahead.js'
import {enterTextChunk} from './pieces.js'

/** The text of a definition or task: this line, and those after it that start no other block. */
export function factoryEntryText(
  context: TokenizeContext,
  effects: Effects,
  ok: State,
  settings: Settings
): State {
  const continuation = {partial: true, tokenize: tokenizeContinuation}
  let chunk: Token | undefined

  return chunkStart

  function chunkStart(code: Code): State | undefined {
    chunk = enterTextChunk(effects, chunk)
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    if (code === null) return end(code)
    if (markdownLineEnding(code)) return effects.check(continuation, lineEnding, end)(code)
    effects.consume(code)
    return inside
  }

  function lineEnding(code: Code): State | undefined {
    effects.consume(code)
    effects.exit('chunkText')
    return chunkStart
  }

  function end(code: Code): State | undefined {
    effects.exit('chunkText')
    return ok(code)
  }

  function tokenizeContinuation(_: Effects, continues: State, stops: State): State {
    const {constructs} = context.parser

    return start

    function start(code: Code): State | undefined {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return factorySpace(effects, lineStart, 'linePrefix')
    }

    function lineStart(code: Code): State | undefined {
      if (code === null || markdownLineEnding(code)) return stops(code)

      if (indentation(context) >= 4 && !constructs.disable.null?.includes('codeIndented')) {
        return continues(code)
      }

      return withLine(context, effects, settings, (line) => {
        // With no paragraph above it, this underlines nothing.
        if (/^(?:=+|--?)\s*$/.test(line.source)) return continues
        if (endsEntry(line)) return stops
        return effects.interrupt(constructs.flow, stops, continues)
      })(code)
    }
  }
}

/** The columns of indentation that a flow tokenizer has just passed. */
export function indentation(context: TokenizeContext): number {
  const tail = context.events.at(-1)?.[1]
  return tail?.type === 'linePrefix' ? context.sliceSerialize(tail, true).length : 0
}
