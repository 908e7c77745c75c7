import {type LongForm, openingFence} from '../scan/long-form.js'
import {nestingLimit, type Reading, type TagSyntax} from '../scan/reading.js'
import {isAddress} from '../tags/kinds.js'
import type {Settings} from '../types.js'
import {keysInBody} from './bodies.js'
import {refusedValue} from './choices.js'
import {settle} from './fixes.js'
import {linksInLinks} from './in-links.js'
import {keyTypos} from './keys.js'
import {earlyEnd} from './structure.js'
import {valueWarnings} from './values.js'
import type {Warning} from './warning.js'

/**
 * Find what is wrong with a tag or an aside.
 *
 * @param parent The name of the tag that it stands directly in, or `''` for none. Without it, that is not checked.
 * @returns Warnings whose indices count as those of `reading` do.
 */
export function warningsOf(reading: Reading, settings: Settings, parent?: string): Array<Warning> {
  const {syntax, fault} = reading
  const refused =
    syntax?.values[0] && fault === 'noChoice' && refusedValue(syntax.values[0], syntax)
  if (fault === 'noChoice') return refused ? [settle(refused, syntax)] : []

  const warnings = fault ? [explainFault(reading)] : []
  const {name, parent: wanted = parent} = syntax?.tag ?? {}

  if (reading.long && !fault) warnings.push(...keysInBody(reading as LongForm))
  if (reading.endsEarly) warnings.push(earlyEnd(`(${name}:`, reading.end - 1))

  if (reading.isBeforeNote && reading.description?.block) {
    const reason =
      'The mark of a footnote after this block is left alone in a paragraph; move it inside the `)`, to the end of a caption or a text'
    warnings.push({ruleId: 'stray-footnote', reason, start: reading.end - 1})
  }

  if (parent !== undefined && parent !== wanted) {
    const reason = `\`${name}\` belongs directly in \`${wanted}\`, and is ${parent ? `in \`${parent}\`` : 'not'}; move it there, or look above for a \`)\` too ${parent === name ? 'few' : 'many'}`
    warnings.push({ruleId: 'misplaced-tag', reason, end: reading.start + `(${name}:`.length})
  }

  if (!syntax || reading.isPlain) return warnings

  return warnings.concat(warningsOfValues(syntax, settings))
}

/** Ask every rule about the keys and values of a tag. */
function warningsOfValues(typed: TagSyntax, settings: Settings): Array<Warning> {
  // The rules know white space as `\s`, which the padding of a tab is not.
  const values = typed.values.map((value) => ({...value, text: value.text.replaceAll('\0', ' ')}))
  const syntax = {...typed, values}
  const typos = keyTypos(syntax, settings)
  const keysWithTypos = typos.map(({key}) => key)

  return valueWarnings(syntax, settings, keysWithTypos)
    .concat(
      typos.map(({warning}) => warning),
      linksInLinks(syntax, settings)
    )
    .map((finding) => settle(finding, syntax))
}

function explainFault(reading: Reading): Warning {
  const {fault, tag, long} = reading
  const name = tag ? `\`(${tag.name}:\`` : 'The aside'
  const about = (ruleId: string, reason: string): Warning => ({ruleId, reason: `${name} ${reason}`})
  const value = isAddress(tag?.value.kind) ? 'address' : 'value'
  const closer = tag ? ')' : '>'
  const tooDeep = `is nested over ${nestingLimit} deep and stays text; move it outwards`
  const nested = 'would be a link in a link and stays text; move it out of that link'
  const empty = `has no ${value === 'value' ? value : 'URL'} and stays text; put one after the colon`

  if (fault === 'tooDeep') return about('nesting-limit', tooDeep)
  if (fault === 'nestedLink') return about('nested-link', nested)
  if (fault === 'empty') return about(`empty-${value}`, empty)

  if (long) {
    const fences = (reading as LongForm).lines.filter(({text}) => openingFence.test(text))
    const advice =
      fences.length % 2
        ? 'close the code fence in it, which hides each later'
        : 'end it with a line that is only'
    return about('unclosed-long-form', `is not closed; ${advice} \`${closer}\``)
  }

  const hint =
    tag?.block && tag.value.kind === 'markup'
      ? `. To hold paragraphs, use the long form: start the text on the line after ${name}`
      : ''
  const reason = `is not closed and stays text; add \`)\`, or write a lone \`(\` in it as \`\\(\`, and a backslash before its \`)\` as \`\\\\\`${hint}`
  return about('unclosed-tag', reason)
}
