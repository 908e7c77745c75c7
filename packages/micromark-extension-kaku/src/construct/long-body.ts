import {isLeftOpen} from 'kaku-language'
import type {Effects, Token, TokenizeContext} from 'micromark-util-types'
import {innerParser} from '../scope.js'

/**
 * A run of lines in a long form, which is a document of its own.
 *
 * Each line is parsed as soon as it is read. That tells the long form when it is in fenced code,
 * and makes definitions known before any text refers to them.
 */
export interface Body {
  /** Open the token of a line, unless it is open. */
  enterLine(): void
  exitLine(): void
  close(): void
  /** Whether a fence, or a long form, takes this line whatever it holds. */
  hides(line: string): boolean
  /** Whether this line is a closer that the long form open in the body has no use for. */
  leaves(line: string): boolean
  /** Whether the line before had a block quote's marker. */
  wasQuoted(): boolean
}

export function createBody(context: TokenizeContext, effects: Effects): Body {
  const parser = innerParser(context.parser, false)
  const document = parser.document(context.now())
  let chunk: Token | undefined
  let inLine = false
  let quoted = false
  let flow: TokenizeContext | undefined
  let inContainer = false

  effects.enter('kakuBody')

  return {enterLine, exitLine, close, hides, leaves, wasQuoted: () => quoted}

  function enterLine(): void {
    if (inLine) return
    const previous = chunk
    chunk = effects.enter('chunkDocument', {
      contentType: 'document',
      previous,
      _tokenizer: document
    })
    if (previous) previous.next = chunk
    inLine = true
  }

  function exitLine(): void {
    if (!inLine) return
    const token = effects.exit('chunkDocument')

    inLine = false
    document.defineSkip(token.start)
    document.write(context.sliceStream(token))

    const earlier = document.events.findLastIndex(
      ([, {type, start}]) => type === 'chunkFlow' && start.line < token.start.line
    )
    const tokens = document.events
      .slice(earlier + 1)
      .flatMap(([kind, inner]) => (kind === 'enter' ? inner : []))
    const flowChunk = tokens.findLast(({type}) => type === 'chunkFlow')
    quoted = tokens.some(({type}) => type === 'blockQuoteMarker')
    flow = flowChunk?._tokenizer
    if (context.sliceSerialize(token).trim()) {
      inContainer = tokens.some(({type}) => type !== 'chunkFlow')
    }
  }

  function close(): void {
    exitLine()
    document.write([null])
    effects.exit('kakuBody')
  }

  function leaves(line: string): boolean {
    const inner = flow?.currentConstruct?.name === 'kakuLongForm' && flow._kakuForm
    return !!inner && isLeftOpen(inner.form, line, () => inner.hides(line))
  }

  function hides(line: string): boolean {
    const construct = flow?.currentConstruct

    return (
      !!construct?.concrete &&
      construct.name !== 'htmlFlow' &&
      // Without a marker or indentation, the line ends the container and all that is in it.
      !(inContainer && !(quoted ? /^\s*>/ : /^(?:[\s\0]|$)/).test(line))
    )
  }
}
