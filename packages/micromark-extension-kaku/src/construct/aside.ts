import {isMark, readAside, type Settings} from 'kaku-language'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {resolveText} from '../resolve/text.js'
import {withText} from './lookahead.js'
import {factoryReading, placeOf} from './reading.js'

/** `< text >` and `{ text }`. */
export function aside(settings: Settings): Construct {
  return {name: 'kakuAside', tokenize, previous: canPrecede, resolveAll: resolveText}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const place = placeOf(this)
    if (!place.startsLine) return nok

    return withText(this, effects, settings, ({outline}, open) => {
      const reading = readAside(outline, open, place)
      return reading?.fault || reading?.pieces[0] ? factoryReading(this, effects, ok, reading) : nok
    })
  }
}

/** The start of the text, a line ending, indentation or an invisible mark. */
function canPrecede(code: Code): boolean {
  return code === null || code <= 32 || isMark(String.fromCharCode(code), 0)
}
