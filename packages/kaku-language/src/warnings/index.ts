import {isUnsafeAddress} from '../element/address.js'
import {nestingLimit, type Reading, type TagSyntax} from '../scan/reading.js'
import type {Settings, Tag} from '../types.js'
import {footnotesInLinks} from './footnotes.js'
import {keySlips} from './keys.js'
import {printable} from './printable.js'
import type {Warning} from './warning.js'

type Found = [ruleId: string, reason: string]

// The pages of sites that play media. Their files, where they have any, end in an extension.
const mediaPage =
  /^(?:https?:)?\/\/(?:(?:www|m|music|open|player)\.)?(?:youtube(?:-nocookie)?\.com|youtu\.be|vimeo\.com|dailymotion\.com|dai\.ly|twitch\.tv|tiktok\.com|bilibili\.com|loom\.com|soundcloud\.com|spotify\.com)\/(?![^?#]*\.\w{3,4}(?:[?#]|$))/i

/** What is wrong with a tag or an aside. */
export function warningsOf(reading: Reading, settings: Settings): Array<Warning> {
  const {syntax, fault} = reading
  const slips = syntax ? keySlips(syntax, settings) : []
  const found = [
    ...(fault ? [explain(reading)] : []),
    ...(syntax
      ? checkTag(
          syntax,
          settings,
          slips.map(({key}) => key)
        )
      : [])
  ]

  return [
    ...found.map(([ruleId, reason]) => ({ruleId, reason})),
    ...slips.map(({key: _, ...slip}) => slip),
    ...(syntax ? footnotesInLinks(syntax, settings) : [])
  ]
}

function explain({fault: reason, tag, long}: Reading): Found {
  const name = tag ? `\`(${tag.name}:\`` : 'The aside'

  if (reason === 'tooDeep') {
    return [
      'nesting-limit',
      `${name} is nested over ${nestingLimit} deep and stays text; move it outwards`
    ]
  }

  if (reason === 'nestedLink') {
    return [
      'nested-link',
      `${name} would be a link in a link and stays text; move it out of that link`
    ]
  }

  if (reason === 'empty') {
    const what = tag?.value.kind === 'address' ? 'address' : 'value'
    return [`empty-${what}`, `${name} has no ${what} and stays text; put one after the colon`]
  }

  if (long) {
    return [
      'unclosed-long-form',
      `${name} is not closed; end it with a line that is only \`${tag ? ')' : '>'}\``
    ]
  }

  const longForm =
    tag?.block && tag.value.kind === 'markup'
      ? `. To hold paragraphs, use the long form: start the text on the line after ${name}`
      : ''
  return [
    'unclosed-tag',
    `${name} is not closed and stays text; add \`)\`, or write a lone \`(\` in it as \`\\(\`${longForm}`
  ]
}

/** @param slipped The keys of the values that hold a slip. What follows from that is not reported again. */
function checkTag(
  syntax: TagSyntax,
  settings: Settings,
  slipped: Array<string | undefined>
): Array<Found> {
  const {tag, attributes, slots, values} = syntax
  const lastWord = values
    .findLast(({key}) => key)
    ?.text.split(/[\s\0]/)
    .at(-1)
  const found: Array<Found> = []

  checkValue(tag.value)
  tag.keys.forEach(checkValue)
  return found

  function checkValue({kind, required}: Tag['value'], key?: string): void {
    const value = key ? attributes[key] : syntax.value
    const bracketed = values.some((typed) => typed.key === key && typed.bracketed)

    if (kind === 'address' && typeof value === 'string') {
      if (!settings.allowDangerousProtocol && isUnsafeAddress(value)) {
        found.push([
          'unsafe-address',
          `The address in \`${tag.name}\` could run code or read a file, and is left out; use \`https:\` or a path`
        ])
      } else if (!key && /^(?:audio|video)$/.test(tag.name) && mediaPage.test(value)) {
        found.push([
          'page-as-media',
          `This address is a page, and no ${tag.name} file, so nothing will play; use a \`link\`, or a custom tag that embeds it`
        ])
      } else if (/\s/.test(value) && !bracketed && !slipped.includes(key)) {
        const keys = [...tag.keys.keys()].join(', ')
        found.push([
          'space-in-address',
          `The address \`${printable(value.slice(0, 80))}\` holds white space; write \`%20\`, put it in \`<\` and \`>\`, or check the keys (\`${tag.name}\` has: ${keys})`
        ])
      } else if (!value) {
        found.push([
          'empty-address',
          `\`${key ?? tag.name}:\` has no address; put one after the colon`
        ])
      }
    }

    if (key && required && value === undefined && !slots.includes(key) && slipped.length === 0) {
      const mend = kind === 'flag' ? key : `${key}:`
      const empty = kind === 'string' ? ', empty if there is nothing to say' : ''
      found.push([`missing-${key}`, `\`${tag.name}\` has no \`${mend}\`; add it${empty}`])
    }

    if (kind === 'flag' && key === lastWord && !value) {
      found.push([
        'misplaced-flag',
        `\`${key}\` is text here; to make it a flag, put it directly after the address`
      ])
    }
  }
}
