import type {Place, Reading} from 'kaku-language'
import type {Code, Effects, State, TokenizeContext} from 'micromark-util-types'
import {scopeOf} from '../scope.js'
import {consumeAs} from './effects.js'
import {atLineStart} from './paragraph-start.js'
import {factoryPieces} from './pieces.js'
import {enterReading} from './tracker.js'

/** Where the construct that starts here stands. */
export function placeOf(context: TokenizeContext): Place {
  const {depth, inLink} = scopeOf(context.parser)
  return {depth, inLink, startsLine: atLineStart(context)}
}

/** Consume a short tag or aside. If it stays text, consume only its opener, whose token carries the warning. */
export function factoryReading(
  context: TokenizeContext,
  effects: Effects,
  ok: State,
  reading: Reading
): State {
  return (code) => {
    const {pieces, start} = reading
    const tracker = enterReading(context, effects, reading)

    if (pieces.length > 0)
      return factoryPieces(context, effects, after, pieces, start, tracker)(code)
    consumeAs(effects, 'data', code)
    return after

    function after(next: Code): State | undefined {
      effects.exit(tracker.result.token.type)
      return ok(next)
    }
  }
}
