import {list} from 'micromark-core-commonmark'
import type {Construct} from 'micromark-util-types'

/** `+ item`: Markdown's list in every way, but for its type. */
export const orderedList: Construct = {
  ...list,
  exit(effects) {
    effects.exit('listUnordered').type = 'listOrdered'
    return undefined
  }
}
