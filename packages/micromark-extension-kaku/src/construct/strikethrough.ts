import {isRange, type Settings} from 'kaku-language'
import {gfmStrikethrough} from 'micromark-extension-gfm-strikethrough'
import type {
  Code,
  Construct,
  Effects,
  Event,
  Resolver,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {tilde} from '../codes.js'
import {hasConstruct} from '../neighbours.js'
import {pairByPair} from '../resolve/strikethrough.js'

/** GFM's strikethrough, except that a single `~` between digits is a range. */
export function strikethrough(settings: Settings): Construct {
  const gfm = gfmStrikethrough().text?.[tilde] as Construct

  return {name: 'kakuStrikethrough', tokenize, resolveAll: pairByPair(gfm.resolveAll as Resolver)}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this
    const before = self.previous

    if (settings.dialect === 'mixed' && hasConstruct(self.parser, 'text', tilde, 'strikethrough')) {
      return nok
    }

    return gfm.tokenize.call(self, effects, after, nok)

    function after(code: Code): State | undefined {
      const {start, end} = (self.events.at(-1) as Event)[1]
      return isRange(before ?? 0, end.offset - start.offset, code ?? 0) ? nok(code) : ok(code)
    }
  }
}
