import {readTildes, type Settings} from 'kaku-language'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {tilde} from '../codes.js'
import {hasConstruct} from '../neighbours.js'
import {resolveStrikethrough} from '../resolve/strikethrough.js'

/** One or two tildes, which pair up as in GFM, except that a single `~` between digits is a range. */
export function strikethrough(settings: Settings): Construct {
  return {name: 'kakuStrikethrough', tokenize, resolveAll: resolveStrikethrough}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const {events, parser, previous} = this
    let size = 0

    if (
      (settings.dialect === 'mixed' && hasConstruct(parser, 'text', tilde, 'strikethrough')) ||
      (previous === tilde && events.at(-1)?.[1].type !== 'characterEscape')
    ) {
      return nok
    }

    return start

    function start(code: Code): State | undefined {
      effects.enter('kakuTildes')
      return inside(code)
    }

    function inside(code: Code): State | undefined {
      if (code === tilde) {
        effects.consume(code)
        size++
        return inside
      }

      const tildes = readTildes(previous ?? 0, size, code ?? 0)
      if (!tildes) return nok(code)

      Object.assign(effects.exit('kakuTildes'), {_open: tildes.opens, _close: tildes.closes})
      return ok(code)
    }
  }
}
