import type {Construct} from 'micromark-util-types'
import {consumeAsText} from './reading.js'

const manyEvents = 1000

/**
 * In a very long text, a character that started nothing.
 *
 * micromark breaks its data at each character that could start a construct, and moves all later
 * events to mend each break. A token around the character leaves nothing to mend.
 */
export const literal: Construct = {
  add: 'after',
  previous: () => false,
  tokenize(effects, ok, nok) {
    if (this.events.length <= manyEvents) return nok

    return (code) => {
      effects.enter('kakuRefused')
      consumeAsText(effects, code)
      effects.exit('kakuRefused')
      return ok
    }
  }
}
