import type {Construct} from 'micromark-util-types'
import {factoryRefused} from './refuse.js'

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
    return this.events.length > manyEvents ? factoryRefused(effects, ok) : nok
  }
}
