import type {Tag} from '../types.js'
import {createSyntax} from './fields.js'
import {keyAt, startsWord} from './keys.js'
import {tagAt} from './opener.js'
import {type Outline, partner} from './outline.js'
import {endsSmiley} from './smiley.js'

/** The value that is being written: its tag, its key, and the keys that are written already. */
export interface ValuePlace {
  tag: Tag
  key: string | undefined
  given: Iterable<string>
}

/**
 * Escape what would end a value early: a parenthesis with no partner, or a key.
 *
 * @returns The text to write: `a\) alt\: b` for `a) alt: b` in an image.
 */
export function escapeValue(value: Outline, place?: ValuePlace): string {
  const {source, next} = value
  const syntax = place && {...createSyntax(place.tag, value), given: new Set(place.given)}
  const indices: Array<number> = []
  const open = {key: place?.key, start: 0}

  for (let index = 0; index < source.length; index = next[index] as number) {
    if (source[index] === '(' && partner(value, index) > 0) {
      index = partner(value, index)
    } else if (source[index] === '(' || source[index] === ')') {
      indices.push(index)
    } else if (syntax && startsWord(source, index, open)) {
      const label = keyAt(value, index, syntax, open, true)?.label

      if (label) indices.push(label.end - 1)
      if (label) index = label.end - 1
    }
  }

  return escapeAt(source, indices)
}

/** Escape a tag's last `:`, as in `(link: /a text: More\:)`. Otherwise `:)` would be read as a smiley if another `)` follows. */
export function escapeSmileys(text: Outline): string {
  const {source, next, settings} = text
  const eyes: Array<number> = []

  for (let index = 0; index < source.length; index = next[index] as number) {
    const tag = tagAt(source, index, settings)
    const close = tag ? partner(text, index) : -1
    if (close > 0 && endsSmiley(source, close, tag))
      eyes.push(':;='.includes(source.charAt(close - 1)) ? close - 1 : close - 2)
  }

  return escapeAt(source, eyes)
}

/** Make text of the character at each index: with a backslash, or as a reference if it is not ASCII. */
export function escapeAt(source: string, indices: Iterable<number>): string {
  let result = ''
  let from = 0

  for (const index of [...indices].sort((left, right) => left - right)) {
    const code = source.charCodeAt(index)
    const escaped = code < 128 ? `\\${source[index]}` : `&#x${code.toString(16).toUpperCase()};`

    result += source.slice(from, index) + escaped
    from = index + 1
  }

  return result + source.slice(from)
}
