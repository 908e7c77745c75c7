import {thematicBreak} from 'micromark-core-commonmark'
import type {Construct} from 'micromark-util-types'

/** In the `kaku` dialect, `----` under text is a rule, not a heading's underline. Line 1 is left to front matter. */
export const rule: Construct = {
  name: thematicBreak.name,
  tokenize(effects, ok, nok) {
    return this.now().line === 1 ? nok : thematicBreak.tokenize.call(this, effects, ok, nok)
  }
}
