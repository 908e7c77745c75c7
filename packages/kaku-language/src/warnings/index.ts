import {isUnsafeAddress} from '../element/address.js'
import {addressesOf, findAddresses, isAddress} from '../scan/addresses.js'
import {nestingLimit, type Reading, type TagSyntax} from '../scan/reading.js'
import {kindOf} from '../scan/tag.js'
import type {Settings, Tag} from '../types.js'
import {footnotesInLinks} from './footnotes.js'
import {keyTypos} from './keys.js'
import {printable} from './printable.js'
import type {Warning} from './warning.js'

// A page of a site that plays media, such as `https://youtu.be/a`. An address with an extension is a file.
const mediaPage =
  /^(?:https?:)?\/\/(?:(?:www|m|music|open|player)\.)?(?:youtube(?:-nocookie)?\.com|youtu\.be|vimeo\.com|dailymotion\.com|dai\.ly|twitch\.tv|tiktok\.com|bilibili\.com|loom\.com|soundcloud\.com|spotify\.com)\/(?![^?#]*\.\w{3,4}(?:[?#]|$))/i

/**
 * Find what is wrong with a tag or an aside.
 *
 * @returns Warnings whose indices count as those of `reading` do.
 */
export function warningsOf(reading: Reading, settings: Settings): Array<Warning> {
  const {syntax, fault} = reading
  const warnings = fault ? [explainFault(reading)] : []
  if (!syntax) return warnings

  const typos = keyTypos(syntax, settings)
  const keysWithTypos = typos.map(({key}) => key)

  return warnings.concat(
    checkValues(syntax, settings, keysWithTypos),
    typos.map(({warning}) => warning),
    footnotesInLinks(syntax, settings)
  )
}

function explainFault({fault, tag, long}: Reading): Warning {
  const name = tag ? `\`(${tag.name}:\`` : 'The aside'
  const about = (ruleId: string, reason: string): Warning => ({ruleId, reason: `${name} ${reason}`})
  const value = isAddress(tag?.value.kind) ? 'address' : 'value'
  const closer = tag ? ')' : '>'

  if (fault === 'tooDeep')
    return about(
      'nesting-limit',
      `is nested over ${nestingLimit} deep and stays text; move it outwards`
    )
  if (fault === 'nestedLink')
    return about(
      'nested-link',
      'would be a link in a link and stays text; move it out of that link'
    )
  if (fault === 'empty')
    return about(`empty-${value}`, `has no ${value} and stays text; put one after the colon`)
  if (long)
    return about(
      'unclosed-long-form',
      `is not closed; end it with a line that is only \`${closer}\``
    )

  const hint =
    tag?.block && tag.value.kind === 'markup'
      ? `. To hold paragraphs, use the long form: start the text on the line after ${name}`
      : ''
  const reason = `is not closed and stays text; add \`)\`, or write a lone \`(\` in it as \`\\(\`${hint}`
  return about('unclosed-tag', reason)
}

/**
 * @param keysWithTypos The keys whose values hold a mistyped key. What follows from a typo, such as a
 *   space in the address or a missing key, is not reported too.
 */
function checkValues(
  syntax: TagSyntax,
  settings: Settings,
  keysWithTypos: Array<string | undefined>
): Array<Warning> {
  const {tag, attributes, slots, values} = syntax
  const lastValue = values.findLast(({key}) => key)?.text
  const lastWord = lastValue?.split(/[\s\0]/).at(-1)
  const warnings: Array<Warning> = []

  checkValue(tag.value)
  tag.keys.forEach(checkValue)
  return warnings

  function checkValue({kind, required}: Tag['value'], key?: string): void {
    const value = key ? attributes[key] : syntax.value

    const typed = values.find((one) => one.key === key)

    if (kind === 'address' && typeof value === 'string') checkAddress(value, key, typed?.bracketed)

    if (kind === 'addresses' && typeof value === 'string') {
      const items = findAddresses(typed?.text ?? '')

      for (const [index, address] of (value ? addressesOf(value) : ['']).entries())
        checkAddress(address, key, items[index]?.text[0] === '<')
    }

    if (
      key &&
      required &&
      value === undefined &&
      !slots.includes(key) &&
      keysWithTypos.length === 0
    ) {
      const word = kind === 'flag' ? key : `${key}:`
      const empty = kind === 'string' ? ', empty if there is nothing to say' : ''
      warn(`missing-${key}`, `\`${tag.name}\` has no \`${word}\`; add it${empty}`)
    }

    if (kind === 'flag' && key === lastWord && !value) {
      const reason = `\`${key}\` is text here; to make it a flag, put it directly after the address`
      warn('misplaced-flag', reason)
    }
  }

  function checkAddress(address: string, key: string | undefined, bracketed?: boolean): void {
    if (!settings.allowDangerousProtocol && isUnsafeAddress(address)) {
      const reason = `The address in \`${tag.name}\` could run code or read a file, and is left out; use \`https:\` or a path`
      warn('unsafe-address', reason)
    } else if (address && settings.hostAddress?.(address) === '') {
      warn(
        'unsafe-address',
        `The site's \`validateLink\` refuses the address in \`${tag.name}\`, so it is left out`
      )
    } else if (!key && /^(?:audio|video)$/.test(tag.name) && mediaPage.test(address)) {
      const reason = `This address is a page, and no ${tag.name} file, so nothing will play; use a \`link\`, or a custom tag that embeds it`
      warn('page-as-media', reason)
    } else if (/\s/.test(address) && !bracketed && !keysWithTypos.includes(key)) {
      const keys = [...tag.keys.keys()].join(', ')
      const inList =
        kindOf(tag, key) === 'addresses'
          ? `\`${key ?? tag.name}:\` takes files, with commas between them. `
          : ''
      const reason = `${inList}The address \`${printable(address.slice(0, 80))}\` holds white space; write \`%20\`, put it in \`<\` and \`>\`, or check the keys (\`${tag.name}\` has: ${keys})`
      warn('space-in-address', reason)
    } else if (!address) {
      warn('empty-address', `\`${key ?? tag.name}:\` has no address; put one after the colon`)
    }
  }

  function warn(ruleId: string, reason: string): void {
    warnings.push({ruleId, reason})
  }
}
