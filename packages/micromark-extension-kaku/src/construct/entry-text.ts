import {continuesEntry, type Outline, type Settings} from 'kaku-language'
import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {consumeAs, indentation, linkChunk} from './effects.js'
import {withLine} from './lookahead.js'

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
    if (!chunk) effects.enter('kakuMarkup')
    chunk = linkChunk(chunk, effects.enter('chunkText', {contentType: 'text'}))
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
    effects.exit('kakuMarkup')
    return ok(code)
  }

  /** At a line ending: whether the next line continues the text. */
  function tokenizeContinuation(_: Effects, yes: State, no: State): State {
    const {disable, flow} = context.parser.constructs

    return (code) => {
      consumeAs(effects, 'lineEnding', code)
      return factorySpace(effects, withLine(context, effects, settings, decide), 'linePrefix')
    }

    function decide({source, foreign}: Outline): State {
      const isCode = indentation(context) >= 4 && !disable.null?.includes('codeIndented')
      // micromark would take `==` for the underline of a heading, though no paragraph is above it.
      const continues =
        /^(?:=+|--?)[ \t\0]*$/.test(source) || continuesEntry(source, isCode, settings, foreign)
      return continues === undefined ? effects.interrupt(flow, no, yes) : continues ? yes : no
    }
  }
}
