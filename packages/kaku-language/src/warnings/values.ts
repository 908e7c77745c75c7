// Values that are read, but cannot be what was meant, and those that are missing.

import {findAddresses} from '../scan/addresses.js'
import {withPlaceholders} from '../scan/expression.js'
import type {TagSyntax, TypedValue} from '../scan/reading.js'
import {describeTag} from '../tags/describe.js'
import {declarationOf} from '../tags/kinds.js'
import {addressesOf} from '../tags/values.js'
import type {Settings} from '../types.js'
import {addressWarning} from './addresses.js'
import {refusedValue} from './choices.js'
import type {Finding} from './warning.js'

/**
 * @param keysWithTypos The keys whose values hold a mistyped key. What follows from a typo, such as a
 *   space in the address or a missing key, is not reported too.
 */
export function valueWarnings(
  syntax: TagSyntax,
  settings: Settings,
  keysWithTypos: Array<string | undefined>
): Array<Finding> {
  const found: Array<Finding | undefined> = []

  for (const typed of syntax.values) {
    const {key} = typed
    const {kind, default: hasDefault} = declarationOf(syntax.tag, key)
    const value = `${key ? syntax.attributes[key] : syntax.value}`
    const holdsTypo = keysWithTypos.includes(key)
    // What an expression gives is not known here.
    const isCode = syntax.expressions?.includes(key)
    const refused = isCode
      ? unusableExpression(typed, syntax, settings)
      : !holdsTypo && refusedValue(typed, syntax)

    if (refused) found.push(refused)
    if (refused || isCode) continue

    if (kind === 'address' && (value || !hasDefault))
      found.push(addressWarning(value, typed, holdsTypo, syntax, settings))
    if (kind !== 'addresses') continue

    const items = findAddresses(typed.text)

    for (const [index, address] of (value ? addressesOf(value) : ['']).entries()) {
      const {text = '', start = 0} = items[index] ?? {}
      const item = {key, text, start: typed.start + start, bracketed: text[0] === '<'}
      found.push(addressWarning(address, item, holdsTypo, syntax, settings))
    }
  }

  return [...found, ...missingKeys(syntax, keysWithTypos), unnamedLink(syntax)].filter(
    (warning) => !!warning
  )
}

/** Warn of an MDX expression that does not reach the tag's element, as when `element` looks up `icons[name]` and gets only a placeholder. */
function unusableExpression(
  {key, start, text}: TypedValue,
  syntax: TagSyntax,
  settings: Settings
): Finding | undefined {
  const use = withPlaceholders(syntax)
  const placeholder = `${key ? use.attributes[key] : use.value}`
  if (use.tag.component || JSON.stringify(describeTag(use, settings).root).includes(placeholder))
    return undefined

  const reason = `\`${use.tag.name}\` must read this value before the page runs, so an expression cannot work here; type the value itself`
  return {ruleId: 'unusable-expression', reason, start, end: start + text.length}
}

/** A required key that is not there, and a flag that ends the last value. */
function missingKeys(syntax: TagSyntax, keysWithTypos: Array<string | undefined>): Array<Finding> {
  const {tag, attributes, slots, values} = syntax
  const warnings: Array<Finding> = []

  for (const [key, {kind, required}] of tag.keys) {
    if (attributes[key] !== undefined || slots.includes(key)) continue

    if (required && keysWithTypos.length === 0) {
      const word = kind === 'flag' ? key : `${key}:`
      const empty = key === 'alt' ? ', empty if there is nothing to say' : ''
      const reason = `\`${tag.name}\` has no \`${word}\`; add it${empty}`
      warnings.push({ruleId: `missing-${key}`, reason})
    }

    const last = kind === 'flag' && values.findLast((value) => value.key)

    // A caption may well end in "loop" or "controls".
    if (last && !tag.everyday?.includes(key) && last.text.split(/\s/).at(-1) === key) {
      const reason = `\`${key}\` is text here; to make it a flag, put it directly after the URL`
      warnings.push({ruleId: 'misplaced-flag', reason})
    }
  }

  return warnings
}

/** `(image: a.png alt: link: /c)`: the image is all of the link, and is marked as decorative. */
function unnamedLink({attributes, tag}: TagSyntax): Finding | undefined {
  const {link, alt, title} = attributes
  if (tag.name !== 'image' || !link || alt !== '' || title) return undefined

  const reason =
    'This image is a link and has an empty `alt:`, so a screen reader has no name for the link; say in `alt:` where it leads'
  return {ruleId: 'unnamed-link', reason}
}
