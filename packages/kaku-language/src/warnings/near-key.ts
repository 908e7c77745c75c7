import type {TagSyntax} from '../scan/reading.js'

/** The key, not yet given, that `word` looks like a typo for: `author` for `autor`, `figcaption` for `caption`. */
export function nearKey(word: string, {tag, given}: TagSyntax): string | undefined {
  const typed = word.toLowerCase()

  for (const [key, {kind}] of tag.keys) {
    if (kind === 'flag' || given.has(key)) continue
    const isPart = typed.length > 3 && (key.startsWith(typed) || key.endsWith(typed))
    if (isPart || isOneTypoFrom(typed, key)) return key
  }

  return undefined
}

/**
 * Whether `typed` is `key` with one letter more, one fewer, or two swapped. A wrong letter only counts
 * in a key of five letters or more, since "line" is no typo for "link".
 */
export function isOneTypoFrom(typed: string, key: string): boolean {
  let index = 0
  while (index < key.length && typed[index] === key[index]) index++

  const [left, right] = [typed.slice(index), key.slice(index)]

  return (
    left === right ||
    left.slice(1) === right ||
    (typed.length > 2 && left === right.slice(1)) ||
    left.charAt(1) + left.charAt(0) + left.slice(2) === right ||
    (key.length > 4 && left.slice(1) === right.slice(1))
  )
}
