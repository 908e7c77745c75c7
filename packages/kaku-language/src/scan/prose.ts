// People write "(Image: NASA)" and "(email: ann@example.com)" without meaning a tag.
import {isAddress, looksLikeUrl} from '../tags/kinds.js'
import {unbracket} from './brackets.js'
import {cleanUrl} from './clean.js'
import {decode} from './decode.js'
import {longestValue} from './keys.js'
import type {Label} from './name.js'
import type {Outline} from './outline.js'
import type {TagSyntax} from './reading.js'

/** What is typed from an opener on, apart from its keys. */
export interface Use {
  label: Label
  /** The first value. */
  typed: string
  /** Whether it fills its lines. */
  alone: boolean
  closes: boolean
}

/** Whether what looks like a short tag is prose. */
export function isProse(use: Use, syntax: TagSyntax, text: Outline): boolean {
  const {label, typed, alone, closes} = use
  const {tag} = syntax

  if (nameRulesOut(label, syntax, text)) return true
  if (syntax.hasRareKey || !needsProof(label, syntax, text)) return false
  // "(note: this goes on" may close in a later paragraph. One that ends in `\)` or `:( )` was meant to close here.
  if (tag.yieldsToProse && tag.block && !closes && !typed.endsWith(')')) return true

  const word = onlyWord(typed, syntax, text)

  // "(image: NASA, caption: Earth)" and "(video: feedback loop)" have keys that are everyday words.
  if (syntax.given.size > 0) return !looksLikeUrl(word) && !tag.bare(word, false, typed)
  // "(video: see the one in intro.mp4)" is a sentence, but alone on its line it is the name of a file.
  const hasSpaces = /\s/.test(typed) && unbracket(typed) === undefined
  if (hasSpaces && word)
    return !(alone && tag.bare(word, false, typed)) && !tag.bare('', alone, typed)
  return !tag.bare(word, alone, typed)
}

/** Whether a capital in the name makes it prose, as in "(Quote: To be)". With a key it is a tag all the same, unless the tag is ready-made. */
export function nameRulesOut(label: Label, syntax: TagSyntax, text: Outline): boolean {
  if (label.name === label.name.toLowerCase()) return false
  return !!syntax.tag.yieldsToProse || (syntax.given.size === 0 && needsProof(label, syntax, text))
}

/** In the `kaku` dialect, only a ready-made tag and an opener such as `(image :` have to show that they are no prose. */
function needsProof(
  {end, isSpaced}: Label,
  {tag}: TagSyntax,
  {source, settings}: Outline
): boolean {
  return settings.dialect === 'mixed' || !!tag.yieldsToProse || isSpaced || source[end - 1] !== ':'
}

/** The first value, decoded, if it is one word or one URL. Otherwise `''`. */
function onlyWord(typed: string, {tag}: TagSyntax, {settings}: Outline): string {
  // In `(link:(link:(link:…)))`, each opener would search all that it holds for a space. So a long value with a `(` is no word.
  if (typed.length > longestValue && typed.slice(0, longestValue).includes('(')) return ''

  // In a sentence, "(image: `logo.png`)" is about that file.
  const url = isAddress(tag.value.kind) && typed[0] !== '`' ? cleanUrl(typed) : typed
  const inBrackets = tag.value.kind === 'address' ? unbracket(url) : undefined
  return inBrackets === undefined && /\s/.test(url) ? '' : decode(inBrackets ?? url, settings)
}
