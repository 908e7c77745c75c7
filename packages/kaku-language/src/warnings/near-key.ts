import type {TagSyntax} from '../scan/reading.js'

// Words of prose that are one letter from `alt`, `text`, `link` or `title`.
const everydayWords = /^(?:a[cnpr]t|all|ext|line|lint|next|te[ns]t|tile)$/

/**
 * The key, not yet given, that `word` looks like a typo for: `author` for `autor`.
 *
 * @param inProse Whether it may be a word of prose, as `Title`, `blink` and `sources` then are.
 */
export function nearKey(word: string, syntax: TagSyntax, inProse: boolean): string | undefined {
  const typed = word.toLowerCase()
  if (everydayWords.test(typed) || (inProse && typed !== word && typed !== 'figcaption'))
    return undefined

  for (const [key, {kind}] of syntax.tag.keys) {
    const isPart = typed.length > 3 && (key.endsWith(typed) || (!inProse && key.startsWith(typed)))
    const isTypo = isOneTypoFrom(typed, key, !inProse) && !(inProse && isOtherWord(typed, key))
    if (kind !== 'flag' && !syntax.given.has(key) && (isPart || isTypo)) return key
  }

  return undefined
}

/** A plural is a word of its own. So is, mostly, what starts with another letter: `ink` and `blink` for `link`. */
export function isOtherWord(typed: string, name: string): boolean {
  return (
    typed === `${name}s` || (typed[0] !== name[0] && !name.startsWith(`${typed[1]}${typed[0]}`))
  )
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
