import {tagAt} from '../scan/opener.js'
import {isSpace, linkTextEnd, outline, partner} from '../scan/outline.js'
import type {TagSyntax} from '../scan/reading.js'
import {declarationOf, isAddress} from '../tags/kinds.js'
import type {Settings} from '../types.js'
import {proseStart} from './fixes.js'

/** A `word:`, `word;` or `word=` in a value, which may have been meant as a key. */
export interface Stray {
  syntax: TagSyntax
  word: string
  /** The key that its word spells, if any. */
  own: string | undefined
  /** The white space before its sign. */
  gap: string
  sign: string
  /** Whether white space stands before it, as before a key. */
  isSpaced: boolean
  /** Where the word starts, as an index of the reading. */
  start: number
  /** Whether it may be a word of prose, since it does not directly follow a name or URL. */
  inProse: boolean
  /** Whether it is likely a noun of a sentence, as in "the title: Tea". */
  isNoun: boolean
  inAddress: boolean
  /** What the reader sees, worded to follow "so" in a warning: "the page shows it as text". */
  effect: string
  /** The key of the value that it is in. */
  key: string | undefined
  /** Some of what stands before it in that value, and what follows it up to the next stray. */
  before: string
  after: string
}

// Not the `https://` of an address, nor the end of `&amp;`.
const wordAndSign = /(?<![a-z&])([a-z][a-z\d-]{0,80})([^\S\n]*)([:;=])(?!\/\/)/iy
const anySign = /:(?!\/\/)|[;=]/
// In English and French. A capital A is more often a name, as in "Plan A", than an article.
const determiner =
  /(?:^|\s)(?:a|an|the|my|your|his|her|its|our|their|this|that|no|les?|la|une?|des?|du|[cmts]es?|[mts](?:a|on))\s+$/i
// An HTML tag, or attributes in braces, where `title="a"` is right.
const withAttributes = /<[a-z][^<>]*>|\{[^{}]*\}/iy

/** The strays in the values of a tag, outside code spans, parentheses, links and HTML. */
export function findStrays(syntax: TagSyntax, settings: Settings): Array<Stray> {
  const strays: Array<Stray> = []

  for (const typedValue of syntax.values) {
    const {key, text, start, spaced, bracketed} = typedValue
    if (bracketed || !anySign.test(text)) continue

    const value = outline(text, settings, syntax.foreign)
    const inAddress = isAddress(declarationOf(syntax.tag, key).kind)
    const effect = effectIn(key, syntax)
    const proseFrom = proseStart(typedValue, syntax.tag)
    const found: Array<RegExpExecArray> = []
    const isSpaced = (index: number): boolean => (index > 0 ? isSpace(text, index - 1) : spaced)
    const lastSign = text.search(/[:;=][^:;=]*$/)
    let attributesEnd = 0

    for (let index = 0; index < lastSign; index = value.next[index] as number) {
      // The keys of an unclosed tag are not strays of this one.
      if (tagAt(text, index, settings) && partner(value, index) < 0) break

      withAttributes.lastIndex = wordAndSign.lastIndex = index
      if (withAttributes.test(text)) attributesEnd = withAttributes.lastIndex

      const match = wordAndSign.exec(text)
      const isKeyLike = match?.[3] === ':' || (isSpaced(index) && index >= attributesEnd)

      if (match && isKeyLike) found.push(match)
      if (match) index += match[0].length - 1
      else if (text[index] === '(') index = Math.max(index, partner(value, index))
      else if (text[index] === '[') index = Math.max(index, linkTextEnd(value, index, text.length))
    }

    for (const [at, match] of found.entries()) {
      const {0: typed, 1: word = '', 2: gap = '', 3: sign = '', index} = match
      const next = found.slice(at + 1, at + 9).find((other) => isSpaced(other.index))
      const before = text.slice(Math.max(index - 20, 0), index)
      const after = text.slice(index + typed.length, next?.index ?? found[at + 9]?.index)
      const place = {start: start + index, isSpaced: isSpaced(index), inProse: index >= proseFrom}
      const isNoun = !inAddress && determiner.test(before) && !/A\s+$/.test(before)
      const own = syntax.tag.spellings.get(word)

      strays.push({
        syntax,
        word,
        own,
        gap,
        sign,
        key,
        before,
        after,
        isNoun,
        inAddress,
        effect,
        ...place
      })
    }
  }

  return strays
}

function effectIn(key: string | undefined, {tag, given}: TagSyntax): string {
  const {kind} = declarationOf(tag, key)
  // With no key at all, `mixed` takes the tag for prose, and `kaku` does not.
  if (isAddress(kind))
    return `the page shows ${given.size === 0 ? 'the tag as text, or ' : ''}a broken URL`
  return kind === 'markup' || !key
    ? 'the page shows it as text'
    : `it becomes a part of \`${key}:\``
}
