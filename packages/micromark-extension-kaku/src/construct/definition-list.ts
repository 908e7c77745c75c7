import {type Outline, type Piece, readEntry, type Settings} from 'kaku-language'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {resolveToEntry} from '../resolve/entries.js'
import {factoryEntryText} from './entry-text.js'
import {withLine} from './lookahead.js'
import {factoryPieces} from './pieces.js'

/** `? term : definition`. */
export function definitionList(settings: Settings): Construct {
  return {name: 'kakuDefinitionList', tokenize, resolveTo: resolveToEntry}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this

    return withLine(self, effects, settings, decide)

    function decide(line: Outline): State {
      const entry = readEntry(line)

      if (!entry) return nok
      if (self.interrupt) return ok

      const {termStart, termEnd, colon, textStart} = entry
      const marker: Array<Piece> = [
        {type: 'marker', start: 0, end: 1},
        {type: 'space', start: 1, end: termStart}
      ]
      const term: Array<Piece> = [{type: 'markup', start: termStart, end: termEnd}]
      const separator: Array<Piece> = [
        {type: 'marker', start: colon, end: colon + 1},
        {type: 'space', start: colon + 1, end: textStart}
      ]

      return start

      function start(code: Code): State | undefined {
        effects.enter('kakuDefinitionList', {_container: true})
        return factoryPieces(self, effects, beforeTerm, marker, 0)(code)
      }

      function beforeTerm(code: Code): State | undefined {
        effects.enter('kakuDefinitionTerm')
        return factoryPieces(self, effects, afterTerm, term, termStart)(code)
      }

      function afterTerm(code: Code): State | undefined {
        effects.exit('kakuDefinitionTerm')
        return factoryPieces(self, effects, beforeDescription, separator, termEnd)(code)
      }
    }

    function beforeDescription(code: Code): State | undefined {
      effects.enter('kakuDefinitionDescription')
      effects.enter('kakuMarkup')
      return factoryEntryText(self, effects, after, settings)(code)
    }

    function after(code: Code): State | undefined {
      effects.exit('kakuMarkup')
      effects.exit('kakuDefinitionDescription')
      effects.exit('kakuDefinitionList')
      return ok(code)
    }
  }
}
