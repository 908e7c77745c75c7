import type {TagSyntax} from '../scan/reading.js'

// One wrong letter from `alt`, `text` or `link`, and words that prose puts after an address.
const everydayWords = /^(?:a[cnpr]t|all|line|lint|next|te[ns]t)$/

/** The key, not yet given, that `word` looks like a typo for: `author` for `autor`, `figcaption` for `caption`. */
export function nearKey(
  word: string,
  {tag, given}: TagSyntax,
  inAddress: boolean
): string | undefined {
  const typed = word.toLowerCase()

  for (const [key, {kind}] of tag.keys) {
    if (kind === 'flag' || given.has(key)) continue
    const isPart = typed.length > 3 && (key.startsWith(typed) || key.endsWith(typed))
    if (isPart || isOneTypoFrom(typed, key, inAddress && !everydayWords.test(typed))) return key
  }

  return undefined
}

/**
 * Whether `typed` is `key` with one letter more, one fewer, or two swapped.
 *
 * @param isLikely Whether a wrong letter counts in a key of under five letters, though "line" is a word.
 */
export function isOneTypoFrom(typed: string, key: string, isLikely = false): boolean {
  let index = 0
  while (index < key.length && typed[index] === key[index]) index++

  const [left, right] = [typed.slice(index), key.slice(index)]

  return (
    left === right ||
    left.slice(1) === right ||
    (typed.length > 2 && left === right.slice(1)) ||
    left.charAt(1) + left.charAt(0) + left.slice(2) === right ||
    (key.length > (isLikely ? 2 : 4) && left.slice(1) === right.slice(1))
  )
}
