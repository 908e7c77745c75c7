import {type Reading, readPlainTag, readTag, type Settings} from 'kaku-language'
import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {resolveText} from '../resolve/text.js'
import {withText} from './lookahead.js'
import {factoryReading, placeOf} from './reading.js'
import {withTag} from './tag-lookahead.js'

/** `(name: value key: value)`, for every tag in the table. */
export function tag(settings: Settings): Construct {
  return {name: 'kakuTag', tokenize, resolveAll: resolveText}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this

    return withTag(self, effects, settings, decide, nok)

    function decide(source: string): State {
      const place = placeOf(self)
      const plain = !self._kakuText?.refusedUntil && readPlainTag(source, 0, place, settings)
      if (plain) return take(plain)

      return withText(self, effects, settings, (text, open) => {
        const reading = open >= text.refusedUntil && readTag(text.outline, open, place)

        if (!reading) return nok
        if (reading.fault === 'tooDeep' || reading.fault === 'nestedLink')
          text.refusedUntil = reading.end
        return take(reading)
      })
    }

    function take(reading: Reading): State {
      if (reading.description?.hasLink) deactivateLabels(self)
      return factoryReading(self, effects, ok, reading)
    }
  }
}

/** Keep each `[` before a link tag from opening a link around it, as Markdown does for its own links. */
function deactivateLabels({events}: TokenizeContext): void {
  for (let index = events.length - 1; index >= 0; index--) {
    const token = events[index]?.[1]
    // An earlier link tag has already done this for all before it.
    if (token?._kaku?.reading.description?.hasLink) break
    if (token?.type === 'labelLink') token._inactive = true
  }
}
