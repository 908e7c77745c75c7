import {type Outline, type Piece, readTask, type Settings, type TaskState} from 'kaku-language'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {leftSquareBracket} from '../codes.js'
import {hasConstruct} from '../neighbours.js'
import {resolveToEntry} from '../resolve/entries.js'
import {scopeOf} from '../scope.js'
import {factoryEntryText} from './entry-text.js'
import {withLine} from './lookahead.js'
import {factoryPieces} from './pieces.js'

/** Notes where a list item starts with `[`, and never matches. Flow does not know its container. */
export const itemStart: Construct = {
  tokenize(_effects, _ok, nok) {
    if (this.events.at(-1)?.[1].type === 'listItemPrefix') {
      scopeOf(this.parser).itemStarts.add(this.now().offset)
    }

    return nok
  }
}

/** `[x] text`. */
export function taskList(settings: Settings): Construct {
  return {name: 'kakuTaskList', tokenize, resolveTo: resolveToEntry}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this

    return withLine(self, effects, settings, decide)

    function decide({source}: Outline): State {
      const task = readTask(source)

      if (!task || isCheckbox(task.state)) return nok
      if (self.interrupt) return ok

      const mark: Array<Piece> = [
        {type: 'marker', start: 0, end: 3},
        {type: 'space', start: 3, end: task.textStart}
      ]

      return (code) => {
        effects.enter('kakuTaskList', {_container: true})
        effects.enter('kakuTask')
        return factoryPieces(self, effects, beforeText, mark, 0)(code)
      }
    }

    /** `- [x] text` is GFM's, when that is on. */
    function isCheckbox(state: TaskState): boolean {
      return (
        (state === 'open' || state === 'completed') &&
        scopeOf(self.parser).itemStarts.has(self.now().offset) &&
        hasConstruct(self.parser, 'text', leftSquareBracket, 'tasklistCheck')
      )
    }

    function beforeText(code: Code): State | undefined {
      effects.enter('kakuMarkup')
      return factoryEntryText(self, effects, after, settings)(code)
    }

    function after(code: Code): State | undefined {
      effects.exit('kakuMarkup')
      effects.exit('kakuTask')
      effects.exit('kakuTaskList')
      return ok(code)
    }
  }
}
