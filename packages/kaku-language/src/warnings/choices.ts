// Values that a declaration's `oneOf` or `validate` refuses.
import {addressesOf} from '../scan/addresses.js'
import type {TagSyntax, TypedValue} from '../scan/reading.js'
import {printable} from './printable.js'
import type {Warning} from './warning.js'

export function choiceWarnings(syntax: TagSyntax): Array<Warning> {
  return syntax.values.flatMap((typed) => refusedValue(typed, syntax) ?? [])
}

/** The warning for one plain value, if its declaration refuses it. */
export function refusedValue(typed: TypedValue, syntax: TagSyntax): Warning | undefined {
  const {key, text, start} = typed
  const {tag} = syntax
  const {kind, oneOf, validate, default: fallback} = (key && tag.keys.get(key)) || tag.value
  const value = `${key ? syntax.attributes[key] : syntax.value}`
  if (!text || !(oneOf || validate)) return undefined

  const name = `\`${key ?? tag.name}: ${printable(value.slice(0, 60))}\``
  const warning = {ruleId: 'invalid-value', start, end: start + text.length}

  if (oneOf && !oneOf.includes(value)) {
    const effect = fallback
      ? `the page gets \`${fallback}\``
      : key
        ? 'it is left out'
        : 'the page shows the tag as text'
    const choice = nearest(value, oneOf)
    const reason = `${name} is none of the choices (${oneOf.join(', ')}), so ${effect}${choice ? `; did you mean \`${choice}\`?` : ''}`
    return {...warning, reason, expected: choice?.replace(/[\\()`]|:(?= )/g, '\\$&')}
  }

  for (const one of kind === 'addresses' ? addressesOf(value) : [value]) {
    const reason = validate?.(one)
    if (reason) return {...warning, reason: `${name} is not valid: ${printable(`${reason}`)}`}
  }

  return undefined
}

/** The choice that takes the fewest edits. Nothing if none has a letter of the value to keep. */
function nearest(value: string, choices: ReadonlyArray<string>): string | undefined {
  const typed = value.slice(0, 60).toLowerCase()

  return choices
    .map((choice) => ({choice, edits: distance(typed, choice.toLowerCase())}))
    .filter(({choice, edits}) => edits < Math.max(typed.length, choice.length))
    .sort((left, right) => left.edits - right.edits)[0]?.choice
}

/** Levenshtein's distance. `row[n]` is that between what is done of `from` and the first n letters of `to`. */
function distance(from: string, to: string): number {
  let row = Array.from({length: to.length + 1}, (_, index) => index)

  for (let done = 0; done < from.length; done++) {
    const next = [done + 1]

    for (let index = 0; index < to.length; index++) {
      const [replace = 0, remove = 0, insert = 0] = [row[index], row[index + 1], next[index]]
      next.push(Math.min(replace + Number(from[done] !== to[index]), remove + 1, insert + 1))
    }

    row = next
  }

  return row.at(-1) as number
}
