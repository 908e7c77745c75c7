// The one place that tells a fix, which `check --fix` applies unasked, from a suggestion.
import {fitsKey} from '../scan/keys.js'
import type {TagSyntax, TypedValue} from '../scan/reading.js'
import {declarationOf, holdsProse} from '../tags/kinds.js'
import type {Tag} from '../types.js'
import type {Finding, Warning} from './warning.js'

/** A URL, a name or a number, or one that has spaces, as `my hill.jpg` and `+1 555 0100` do. */
const firstItem = /^(?:[^:;=]{0,200}(?:\.\w{1,9}|\d)(?!\S)|\S*)[\s,]*/

/**
 * Make a fix of a finding's change if nothing else can have been meant, and no word leaves the page.
 * Any other becomes a suggestion. An expression gets neither, since it is code.
 *
 * @param syntax The tag, if the change is in one of its values.
 */
export function settle(finding: Finding, syntax?: TagSyntax): Warning {
  const {change, isGuess, makes, ...warning} = finding
  if (change === undefined) return warning

  const {start = 0, end = 0} = warning
  const typed = syntax?.values.findLast((value) => value.start <= start)
  if (!syntax || !typed) return {...warning, [isGuess ? 'suggestion' : 'expected']: change}
  if (syntax.expressions?.includes(typed.key)) return warning

  const {tag} = syntax
  // A change of a whole value, as in `tone: dagner`, cannot land in the middle of prose.
  const isWhole = !makes && start === typed.start && end === start + typed.text.length
  const isCertain =
    !isGuess &&
    (isWhole || start - typed.start < proseStart(typed, tag)) &&
    // A value that its key refuses is dropped from the page.
    (!makes || fitsKey(...makes, tag))

  return {...warning, [isCertain ? 'expected' : 'suggestion']: change}
}

/**
 * From where in a value a word may be prose. Only the word directly after a URL and its flags cannot
 * be, or after the name that opens a long form. For `a.png atl: A cup`, that is 7.
 */
export function proseStart({key, text, endsLine}: TypedValue, tag: Tag): number {
  if (holdsProse(declarationOf(tag, key))) return Number(!key && !!endsLine && text.includes('\n'))

  let index = firstItem.exec(text)?.[0].length ?? 0

  for (const [typed, word = ''] of text.slice(index).matchAll(/([a-z]+)[\s,]+(?![:;=])/gy)) {
    if (!tag.spellings.has(word)) break
    index += typed.length
  }

  return index + 1
}
