// Values that a declaration's `oneOf` or `validate` refuses.

import type {TagSyntax, TypedValue} from '../scan/reading.js'
import {declarationOf, isAccepted} from '../tags/kinds.js'
import {addressesOf} from '../tags/values.js'
import {isOneTypoFrom} from './near-key.js'
import {printable} from './printable.js'
import type {Finding} from './warning.js'

export const needsTrust =
  'it is only for a site that trusts its writers; turn on the `extras` option (`--extras`)'

/** The warning for one plain value, if its declaration refuses it. */
export function refusedValue(typed: TypedValue, syntax: TagSyntax): Finding | undefined {
  const {key, text, start} = typed
  const {tag} = syntax
  const declaration = declarationOf(tag, key)
  const {kind, validate, default: fallback = ''} = declaration
  const value = `${key ? syntax.attributes[key] : syntax.value}`
  const isRefused = !isAccepted(declaration, value)
  if (!text || !(isRefused || validate)) return undefined

  const name = `\`${key ?? tag.name}: ${printable(value.slice(0, 60))}\``
  const warning = {ruleId: 'invalid-value', start, end: start + text.length}

  if (isRefused && declaration.safe)
    return {...warning, reason: `${name} is left out, since ${needsTrust}`}

  if (isRefused) {
    const oneOf = declaration.oneOf ?? (kind === 'boolean' ? ['true', 'false'] : [])
    const what = oneOf[0] ? `none of the choices (${oneOf.join(', ')})` : 'no number'
    const leftOut = key ? 'it is left out' : 'the page shows the tag as text'
    const effect = fallback === '' ? leftOut : `the page gets \`${fallback}\``
    const {choice, isGuess} = nearChoice(value.toLowerCase(), oneOf)
    const reason = `${name} is ${what}, so ${effect}${choice ? `; did you mean \`${choice}\`?` : ''}`
    return {...warning, reason, change: choice?.replace(/[\\()`]|:(?= )/g, '\\$&'), isGuess}
  }

  for (const one of kind === 'addresses' ? addressesOf(value) : [value]) {
    const reason = validate?.(one)
    if (reason) return {...warning, reason: `${name} is not valid: ${printable(`${reason}`)}`}
  }

  return undefined
}

/** The choice that was likely meant. It is only a guess if the first letter differs or there is a digit, as in `atypical` and `v10`. */
function nearChoice(typed: string, choices: ReadonlyArray<string>) {
  const near = choices.filter((one) => isOneTypoFrom(typed, one.toLowerCase()))
  const choice = near[0] ?? choices.find((one) => typed.includes(one) || one.startsWith(typed))
  const isTypo = near.length === 1 && typed[0] === choice?.toLowerCase()[0] && !/\d/.test(typed)

  return {choice, isGuess: !isTypo}
}
