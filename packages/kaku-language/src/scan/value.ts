import {wordAt} from './name.js'
import {isSpace, type Outline, partner} from './outline.js'

/**
 * Escape what would end a value early: a parenthesis with no partner, or one of `keys`.
 *
 * @returns The text to write: `a\) alt\: b` for `a) alt: b` and the key `alt`.
 */
export function escapeValue(value: Outline, keys: ReadonlyArray<string>): string {
  const {source, next} = value
  let result = ''
  let from = 0

  for (let index = 0; index < source.length; index = next[index] as number) {
    if (source[index] === '(' && partner(value, index) > 0) {
      index = partner(value, index)
    } else if (source[index] === '(' || source[index] === ')') {
      escapeAt(index)
    } else if (index === 0 || isSpace(source, index - 1)) {
      const word = wordAt(source, index)
      if (word && keys.includes(word)) escapeAt(index + word.length)
    }
  }

  return result + source.slice(from)

  function escapeAt(index: number): void {
    result += `${source.slice(from, index)}\\`
    from = index
  }
}
