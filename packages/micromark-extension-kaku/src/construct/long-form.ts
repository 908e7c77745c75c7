import {
  type BodyLine,
  describeTag,
  type LongForm,
  type Outline,
  openLongForm,
  type Piece,
  readBodyLine,
  type Settings
} from 'kaku-language'
import {factorySpace} from 'micromark-factory-space'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {leftParenthesis} from '../codes.js'
import {scopeMarkup} from '../resolve/text.js'
import {scopeOf} from '../scope.js'
import {consumeAs, indentation} from './effects.js'
import {type Body, createBody} from './long-body.js'
import {expectLazyLines, withLine} from './lookahead.js'
import {isSmileyLine} from './page.js'
import {factoryPieces} from './pieces.js'
import {factoryName} from './tag-lookahead.js'
import {enterReading, type Tracker} from './tracker.js'

/** A line ending, and a line after it in the same container. */
const nextLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (ending) => {
      consumeAs(effects, 'lineEnding', ending)
      return (code) => (code === null || this.parser.lazy[this.now().line] ? nok : ok)(code)
    }
  }
}

/** A block tag or an aside that holds blocks. Once its opening line is read, it cannot fail. */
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
    let form: LongForm
    let tracker: Tracker
    let body: Body | undefined
    let line: BodyLine
    let index: number
    /** How much indentation the line has lost that opened the current fence or inner long form. */
    let margin = indent

    return start

    function start(code: Code): State | undefined {
      const next = withLine(self, effects, settings, openingLine)
      return (code === leftParenthesis ? effects.check(blockName, next, nok) : next)(code)
    }

    function openingLine(outline: Outline): State {
      const opened = openLongForm(outline, scopeOf(self.parser).depth)

      if (!opened) return nok
      if (self.interrupt) return ok

      expectLazyLines(self)
      form = opened
      line = {bodyEnd: 0, pieces: form.pieces, closes: false}
      tracker = enterReading(self, effects, form)
      tracker.result.token._container = true
      self._kakuForm = {form, hides: (source) => !!body?.hides(source)}
      return afterBody
    }

    /** At the start of a later line. It loses as much indentation as the opener has, or in code as much as the fence has lost. */
    function lineStart(code: Code): State | undefined {
      const next = withLine(self, effects, settings, bodyLine)
      const size = indent && body?.hides('') ? margin : indent

      return (size ? factorySpace(effects, next, 'linePrefix', size + 1) : next)(code)
    }

    function bodyLine(outline: Outline): State {
      const {source} = outline
      const isHidden = body?.hides(source) && !body.leaves(source)

      index = 0
      if (!isHidden) margin = /^[`~(<{]/.test(source) ? indentation(self) : indent
      line = readBodyLine(form, isHidden ? source : outline, {
        isUnderQuote: !!body?.wasQuoted(),
        isSmileyLine: () => isSmileyLine(self, settings)
      })
      tracker.startLine(isHidden ? undefined : form.offset)
      return insideBody
    }

    /**
     * In the part of a line that is body.
     *
     *     Tea. author: A)
     *     ^^^^
     */
    function insideBody(code: Code): State | undefined {
      if (index === line.bodyEnd) return line.pieces.length > 0 ? afterBody(code) : lineEnd(code)

      if (index === 0) {
        body ??= createBody(self, effects, settings.indent)
        body.enterLine()
      }

      tracker.pass(index++, code)
      effects.consume(code)
      return insideBody
    }

    /**
     * At the keys or the closer of a line.
     *
     *     Tea. author: A)
     *         ^
     */
    function afterBody(code: Code): State | undefined {
      const {pieces, bodyEnd, closes} = line
      const start = (pieces.at(-1) as Piece).end
      const all = pieces.concat({type: 'space', start, end: form.line.length})

      closeBody()
      return factoryPieces(self, effects, closes ? after : lineEnd, all, bodyEnd, tracker)(code)
    }

    function lineEnd(code: Code): State | undefined {
      return code === null ? after(code) : effects.check(nextLine, lineEnding, after)(code)
    }

    function lineEnding(code: Code): State | undefined {
      if (body) {
        body.enterLine()
        effects.consume(code)
        body.exitLine()
      } else consumeAs(effects, 'kakuLineEnding', code)

      return lineStart
    }

    function after(code: Code): State | undefined {
      closeBody()
      effects.exit(tracker.result.token.type)

      if (form.syntax) {
        const {linked} = describeTag(form.syntax, settings)
        scopeMarkup(self.events.slice(firstEvent), linked, self, false)
      }

      return ok(code)
    }

    function closeBody(): void {
      body?.close()
      body = undefined
    }
  }
}
