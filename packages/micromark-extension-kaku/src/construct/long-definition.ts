// A definition can be blocks. It is a container, as a list item is.
import {readEntryPart, type Settings} from 'kaku-language'
import {blankLine} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {resolveAllDefinitions} from '../resolve/entries.js'
import {indentation} from './effects.js'
import {piecesOfEntry} from './entries.js'
import {entryNotesOf, isAfterEntry} from './entry-notes.js'
import {survey} from './entry-survey.js'
import {withLine} from './lookahead.js'
import {factoryPieces} from './pieces.js'

interface DefinitionState {
  /** By how many columns its blocks are indented. */
  size: number
  hasBody?: boolean
  /** Whether the last line was blank. */
  wasBlank?: boolean
}

/** `? term :`, and the blocks under it. It is tried on each `?` line, so it also has terms surveyed. */
export function longDefinition(settings: Settings): Construct {
  return {
    name: 'kakuLongDefinition',
    tokenize,
    continuation: {tokenize: tokenizeContinuation},
    exit(effects) {
      if (stateOf(this).hasBody) {
        effects.exit('kakuBody')
        effects.exit('kakuDefinitionDescription')
      }

      effects.exit('kakuDefinitionList')
      return undefined
    },
    resolveAll: resolveAllDefinitions
  }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const {counts} = entryNotesOf(this)
    const {line} = this.now()
    const size = indentation(this) + 2

    return withLine(this, effects, settings, (text) => {
      const part = readEntryPart(text, isAfterEntry(this))
      if (part?.type !== 'head' && part?.type !== 'term') return nok

      const start: State = (code) => {
        if (part.type === 'term' || !counts.get(line)) return nok(code)

        stateOf(this).size = size
        effects.enter('kakuDefinitionList', {_container: true})
        return factoryPieces(this, effects, ok, piecesOfEntry(part), 0)(code)
      }

      return counts.has(line) ? start : effects.check(survey(part, settings), start)
    })
  }
}

/** At the start of a later line, which belongs to the definition if it is blank or indented. */
function tokenizeContinuation(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  const self = this
  const state = stateOf(self)
  const indent = (next: State): State =>
    factorySpace(effects, next, 'listItemIndent', state.size + 1)
  const {wasBlank} = state
  let eventCount: number

  state.wasBlank = true
  return effects.check(blankLine, indent(ok), beforeIndent)

  /**
   * At the start of a line that is not blank. The first such line starts the definition.
   *
   *     ? Sencha :
   *       Steam it.
   *     ^
   */
  function beforeIndent(code: Code): State | undefined {
    if (!state.hasBody) {
      effects.enter('kakuDefinitionDescription', {_container: true})
      effects.enter('kakuBody', {_container: true})
    }

    state.wasBlank = false
    eventCount = self.events.length
    return indent(afterIndent)(code)
  }

  function afterIndent(code: Code): State | undefined {
    const token = self.events[eventCount]?.[1]

    if (token && self.sliceSerialize(token, true).length === state.size) {
      state.hasBody = true
      return ok(code)
    }

    if (!wasBlank) entryNotesOf(self).afterEntry.add(self.now().offset)
    return nok(code)
  }
}

function stateOf({containerState}: TokenizeContext): DefinitionState {
  return containerState as DefinitionState
}
