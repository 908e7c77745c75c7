import {isLeftOpen} from 'kaku-language'
import type {Effects, Token, TokenizeContext} from 'micromark-util-types'
import {expandFlow} from '../resolve/events.js'
import {innerParser} from '../scope.js'
import {linkChunk} from './effects.js'

/**
 * A run of lines in a long form, which is a document of its own.
 *
 * Each line is parsed as soon as it is read. That tells the long form when it is in fenced code,
 * and makes definitions known before any text refers to them.
 */
export interface Body {
  /** Open the token of a line, unless it is open. */
  enterLine(): void
  /** Close that token, and parse the line. */
  exitLine(): void
  close(): void
  /** Whether this line, the next one, is inside fenced code or a nested long form. */
  hides(line: string): boolean
  /** Whether the nested long form passes this line on, since it is the closer of another kind. */
  leaves(line: string): boolean
  /** Whether the line before had a block quote's marker. */
  wasQuoted(): boolean
}

/** Enter a `kakuBody` token. With `mayIndent`, indentation makes no code in it. */
export function createBody(context: TokenizeContext, effects: Effects, mayIndent: boolean): Body {
  const parser = innerParser(context.parser, false, mayIndent ? ['codeIndented'] : [])
  const document = parser.document(context.now())
  let chunk: Token | undefined
  let inLine = false
  let quoted = false
  /** The tokenizer of the block that the last line was in. */
  let flow: TokenizeContext | undefined
  /** How many columns the lists and quotes of the body take before that block. */
  let margin = 0

  effects.enter('kakuBody')

  return {enterLine, exitLine, close, hides, leaves, wasQuoted: () => quoted}

  function enterLine(): void {
    if (inLine) return
    chunk = linkChunk(chunk, effects.enter('chunkDocument', {contentType: 'document'}))
    chunk._tokenizer = document
    inLine = true
  }

  function exitLine(): void {
    if (!inLine) return
    const token = effects.exit('chunkDocument')

    inLine = false
    document.defineSkip(token.start)
    document.write(context.sliceStream(token))

    // Find the last event of an earlier line. Those after it are this line's: the markers of its containers, and its chunk of flow.
    const earlier = document.events.findLastIndex(
      ([, {type, start}]) =>
        (type === 'chunkFlow' || type === 'kakuLookahead') && start.line < token.start.line
    )
    // A term such as `? a` is still looking at the lines under it, so those have no tokens yet.
    if (document.events[earlier]?.[1].type === 'kakuLookahead') return

    const tokens = document.events.slice(earlier + 1).map(([, inner]) => inner)
    const last = tokens.findLast(({type}) => type === 'chunkFlow')

    quoted = tokens.some(({type}) => type === 'blockQuoteMarker')
    flow = last?._tokenizer
    if (context.sliceSerialize(token).trim())
      margin = Number(last?.start.column) - token.start.column
  }

  function close(): void {
    exitLine()
    document.write([null])
    // Expanding now ends each list before the blank line after it. Later, the `>` of a quote around the body
    // would keep that line in the list, and make the list loose.
    expandFlow(document.events)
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
      (quoted ? /^[ \t\0]*>/.test(line) : !/[^\s\0]/.test(line.slice(0, margin)))
    )
  }
}
