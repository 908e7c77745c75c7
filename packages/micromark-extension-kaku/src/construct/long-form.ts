import {factorySpace} from 'micromark-factory-space'
import type {Code, Construct, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {leftCurlyBrace, leftParenthesis} from '../codes.js'
import {scopeMarkup} from '../resolve/text.js'
import {
  type BodyLine,
  followParentheses,
  type OpenParentheses,
  readBodyLine,
  readOpeningLine
} from '../scan/long-form.js'
import {endsLine, type Outline} from '../scan/outline.js'
import type {Piece} from '../scan/tag.js'
import {hasMdx, nestingLimit, scopeOf} from '../scope.js'
import {describeTag} from '../tags/describe.js'
import type {TagSyntax} from '../tokens.js'
import type {Settings} from '../types.js'
import {indentation} from './entry-text.js'
import {type Body, createBody} from './long-body.js'
import {withLine} from './lookahead.js'
import {factoryPieces} from './pieces.js'
import {factoryName} from './tag-lookahead.js'

const nextLine: Construct = {partial: true, tokenize: tokenizeNextLine}
const mayOpenBlock = /```|~~~|^\P{L}*>|[<{][\s\0]*$/u

/** A block tag or an aside that holds blocks. Its opening line alone decides. */
export function longForm(settings: Settings): Construct {
  const blockName: Construct = {
    partial: true,
    tokenize: (effects, ok, nok) => factoryName(effects, settings, (tag) => (tag?.block ? ok : nok))
  }

  return {name: 'kakuLongForm', concrete: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this
    const indent = indentation(self)
    const firstEvent = self.events.length
    let open: OpenParentheses = {count: 0, tags: []}
    let openBefore = open
    let token: Token
    /** Missing for an aside. */
    let syntax: TagSyntax | undefined
    let closer: string
    let body: Body | undefined
    let line: BodyLine
    let lineText = ''
    let lineLength: number
    let index: number

    return start

    function start(code: Code): State | undefined {
      if (code === leftCurlyBrace && hasMdx(self.parser)) return nok(code)
      closer = code === leftParenthesis ? ')' : code === leftCurlyBrace ? '}' : '>'
      const next = withLine(self, effects, openingLine)
      return (closer === ')' ? effects.check(blockName, next, nok) : next)(code)
    }

    function openingLine(outline: Outline): State {
      const read = closer === ')' ? readOpeningLine(outline, settings) : undefined
      const opens = closer === ')' ? read : endsLine(outline.source, 1)

      if (!opens || scopeOf(self.parser).depth >= nestingLimit) return nok
      if (self.interrupt) return ok

      const opener: Piece = {type: 'kakuOpener', start: 0, end: 1}
      syntax = read?.syntax
      line = {bodyEnd: 0, pieces: read?.pieces ?? [opener], closes: false}
      lineLength = outline.source.length
      token = effects.enter(syntax ? 'kakuTag' : 'kakuAside', {
        _container: true,
        _kakuLong: true,
        _kakuTag: syntax
      })
      self._kakuClaims = claims
      return afterBody
    }

    function claims(mark: string, source: string): boolean {
      return (
        mark === closer ||
        (mark === ')' && open.tags.length > 0) ||
        // The body has yet to be given the line before, so what that may open counts too.
        mayOpenBlock.test(lineText) ||
        !!body?.isOpaque(source)
      )
    }

    function lineStart(code: Code): State | undefined {
      const next = withLine(self, effects, bodyLine)
      return (indent ? factorySpace(effects, next, 'linePrefix', indent + 1) : next)(code)
    }

    function bodyLine(outline: Outline): State {
      const {source} = outline
      const first = source.search(/[^ \t\0]/)

      index = 0
      lineText = source
      lineLength = source.length
      line = {bodyEnd: lineLength, pieces: [], closes: false}

      if (body?.isOpaque(source) && !body.isLeftOpen(source)) {
        // The line that opened the fence or long form is no part of the count.
        open = openBefore
        open.tags = []
      } else if (syntax) {
        openBefore = {count: open.count, tags: []}
        line = readBodyLine(outline, syntax, open, settings)
      } else if (
        source[first] === closer &&
        endsLine(source, first + 1) &&
        !(closer === '>' && body?.wasQuoted())
      ) {
        line = {
          bodyEnd: 0,
          pieces: [{type: 'kakuMarker', start: first, end: first + 1}],
          closes: true
        }
      } else {
        openBefore = {count: open.count, tags: []}
        followParentheses(outline, open, settings)
      }

      return insideBody
    }

    function insideBody(code: Code): State | undefined {
      if (index === line.bodyEnd) {
        return line.pieces.length > 0 ? afterBody(code) : lineEnd(code)
      }

      const stray = syntax?.strays.at(-1)
      if (stray?.index === index && !stray.key) stray.point ??= self.now()

      if (index++ === 0) {
        body ??= createBody(self, effects)
        body.enterLine()
      }

      effects.consume(code)
      return insideBody
    }

    function afterBody(code: Code): State | undefined {
      const {pieces, bodyEnd} = line
      const end = (pieces.at(-1) as Piece).end

      closeBody()
      if (end < lineLength) pieces.push({type: 'kakuSpace', start: end, end: lineLength})
      return factoryPieces(
        self,
        effects,
        line.closes ? after : lineEnd,
        pieces,
        bodyEnd,
        syntax
      )(code)
    }

    function lineEnd(code: Code): State | undefined {
      return code === null ? unclosed(code) : effects.check(nextLine, lineEnding, unclosed)(code)
    }

    function lineEnding(code: Code): State | undefined {
      if (body) body.enterLine()
      else effects.enter('kakuLineEnding')
      effects.consume(code)
      if (body) body.exitLine()
      else effects.exit('kakuLineEnding')
      return lineStart
    }

    function unclosed(code: Code): State | undefined {
      token._kakuFault = {reason: 'unclosed', tag: syntax?.tag, long: true}
      closeBody()
      return after(code)
    }

    function after(code: Code): State | undefined {
      effects.exit(token.type)

      if (syntax) {
        token._kakuLinked = describeTag(syntax, settings).linked
        scopeMarkup(self.events.slice(firstEvent), token, self, false)
      }

      return ok(code)
    }

    function closeBody(): void {
      if (body && syntax && !syntax.slots.includes(undefined)) syntax.slots.push(undefined)
      body?.close()
      body = undefined
      open = {count: open.count, tags: []}
    }
  }
}

/** A line ending, and a line after it in the same container. */
function tokenizeNextLine(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this

  return start

  function start(code: Code): State | undefined {
    effects.enter('lineEnding')
    effects.consume(code)
    effects.exit('lineEnding')
    return after
  }

  function after(code: Code): State | undefined {
    return code === null || self.parser.lazy[self.now().line] ? nok(code) : ok(code)
  }
}
