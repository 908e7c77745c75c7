import {thematicBreak} from 'micromark-core-commonmark'
import type {Construct} from 'micromark-util-types'

/** `----`, tried before the underline of a heading. The first line is left to front matter. */
export const rule: Construct = {
  name: thematicBreak.name,
  tokenize(effects, ok, nok) {
    return this.now().line === 1 ? nok : thematicBreak.tokenize.call(this, effects, ok, nok)
  }
}
