import {isSpace, outline, partner} from '../scan/outline.js'
import type {TagSyntax} from '../scan/reading.js'
import {tagAt, wordAt} from '../scan/tag.js'
import type {Settings} from '../types.js'

/** A `word:` in a value, where a key could have stood. */
export interface Stray {
  word: string
  index: number
}

export function findStrays({values}: TagSyntax, settings: Settings): Array<Stray> {
  const strays: Array<Stray> = []

  for (const {text, start, spaced} of values) {
    if (!/:(?!\/\/)/.test(text)) continue
    const value = outline(text, settings)

    for (let index = 0; index < text.length; index = value.next[index] as number) {
      const word = (index > 0 ? isSpace(text, index - 1) : spaced) && wordAt(text, index)

      // The keys of an unclosed tag are not strays of this one.
      if (tagAt(text, index, settings) && partner(value, index) < 0) break

      if (text[index] === '(') index = Math.max(index, partner(value, index))
      // The scheme of an address is no slip for a key.
      else if (word && !text.startsWith('//', index + word.length + 1)) {
        strays.push({word, index: start + index})
      }
    }
  }

  return strays
}
