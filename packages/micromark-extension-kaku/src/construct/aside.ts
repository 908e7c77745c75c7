import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {leftCurlyBrace} from '../codes.js'
import {resolveText} from '../resolve/text.js'
import {asidePieces, findAsideCloser, opensAside} from '../scan/aside.js'
import {endsLine} from '../scan/outline.js'
import {hasMdx, nestingLimit, scopeOf} from '../scope.js'
import type {TextState} from '../tokens.js'
import type {Settings} from '../types.js'
import {withText} from './lookahead.js'
import {atLineStart} from './paragraph-start.js'
import {factoryPieces} from './pieces.js'
import {factoryRefused} from './refuse.js'

/** `< text >` and `{ text }`. */
export function aside(settings: Settings): Construct {
  return {name: 'kakuAside', tokenize, previous: canPrecede, resolveAll: resolveText}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this

    return start

    function start(code: Code): State | undefined {
      if (!atLineStart(self) || (code === leftCurlyBrace && hasMdx(self.parser))) return nok(code)
      return withText(self, effects, decide)(code)
    }

    function decide(text: TextState, open: number): State {
      const {source} = text.outline
      const opener = source.charAt(open)
      const tooDeep = scopeOf(self.parser).depth >= nestingLimit
      const refused = factoryRefused(effects, ok, {reason: 'tooDeep'})

      // A long form that was too deep to open.
      if (tooDeep && endsLine(source, open + 1)) return refused
      if (text.missingClosers.includes(opener) || !opensAside(source, open, settings)) return nok

      const close = findAsideCloser(text.outline, open, settings)
      const pieces = close > 0 && asidePieces(source, open, close)

      if (close < 0) text.missingClosers += opener
      if (!pieces) return nok
      if (tooDeep) return refused

      return (code) => {
        effects.enter('kakuAside')._kakuBlock = true
        return factoryPieces(self, effects, after, pieces, open)(code)
      }
    }

    function after(code: Code): State | undefined {
      effects.exit('kakuAside')
      return ok(code)
    }
  }
}

/** The start of the text, a line ending or indentation. */
function canPrecede(code: Code): boolean {
  return code === null || code <= 32
}
