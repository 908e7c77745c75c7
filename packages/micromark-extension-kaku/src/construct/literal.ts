import type {Construct} from 'micromark-util-types'
import {consumeAs} from './effects.js'

const manyEvents = 1000

/**
 * Keeps a long text with thousands of stray `(`, `{` or `~` linear, by giving each a token.
 *
 * micromark ends a `data` token at each character that could start a construct. It later joins
 * neighbouring `data` tokens, and moves all later events for each join. It joins none across our token.
 */
export const literal: Construct = {
  add: 'after',
  previous: () => false,
  tokenize(effects, ok, nok) {
    const {events} = this
    // After `a]`, micromark joins `data` tokens anyway. Our token would cut that one join into many small ones.
    const joins = events.at(-1)?.[1].type === 'data' && events.at(-3)?.[1].type === 'data'
    if (events.length <= manyEvents || joins) return nok

    return (code) => {
      effects.enter('kakuRefused')
      consumeAs(effects, 'data', code)
      effects.exit('kakuRefused')
      return ok
    }
  }
}
