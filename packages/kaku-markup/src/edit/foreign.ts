// What a site's generator may read and we do not. These patterns never decide what is Kaku: they
// only keep edits away.
import type {Document} from './document.js'
import {type Edit, lastAtMost} from './edits.js'
import {isUnknown} from './meaning.js'

export type Range = Pick<Edit, 'end' | 'start'>

const lineStart = String.raw`(?<=^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t][ \t>]*){0,8})`
const attribute = String.raw`(?:[#.][\p{L}_][^\s{}]*|[\w:@-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']*))`

/** Each alternative is either all of a span, or an opener that `closerOf` knows. */
const opener = new RegExp(
  [
    // The indented body of an admonition or tab is not code to its site.
    String.raw`(?<whole>(?=[!?=])${lineStart}(?:!!!|\?\?\?\+?|===(?= ")) .*(?:\n(?:[ \t]*\n)*(?: {4}|\t).*)*`,
    String.raw`(?=[:!])${lineStart}(?:::+[\w:{[ ]|!!!).*`,
    String.raw`\{(?::[^}\n]{0,500}|[ \t]*${attribute}(?:[ \t]+(?:${attribute}|[\w-]+))*[ \t]*)\})`,
    String.raw`\\begin\{(?<environment>[\w*]+)\}`,
    String.raw`\{%-?\s*(?<block>raw|verbatim|comment|highlight|code\w*|math|katex|mermaid)\b`,
    String.raw`\{\{<\s*(?<shortcode>[\w./-]+)`,
    String.raw`\\[^\n]|\$\$?|\{[{%#]|\{\s?\/\*|\[\[`
  ].join('|'),
  'gmu'
)

const closers: Readonly<Record<string, string>> = {
  '\\(': '\\)',
  '\\[': '\\]',
  $: '$',
  $$: '$$',
  '{{': '}}',
  '{%': '%}',
  '{#': '#}',
  '[[': ']]'
}

/** The stretches of a document that belong to others, in order and apart. */
export function foreignRanges(document: Document): Array<Range> {
  const {text, spans} = document
  const ranges: Array<Range> = []
  const code = spans.filter(({type}) => /^code(?:Fenced|Indented|Text)$/.test(type))
  const codeStarts = code.map(({start}) => start)
  const found = new Map<string, number>()

  opener.lastIndex = document.matterEnd

  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const inCode = Number(code[lastAtMost(codeStarts, match.index)]?.end) > match.index
    const end = inCode ? -1 : endOf(match, opener.lastIndex)

    // The second brace of `{{` may open something else.
    if (end < 0 && match[0] === '{{') opener.lastIndex--
    if (end < 0) continue
    ranges.push({start: match.index, end})
    opener.lastIndex = end
  }

  for (const {type, start, end, children} of spans) {
    if (children.length === 0 && isUnknown(type) && !/^(?:gfm|literal)/.test(type)) {
      ranges.push({start, end})
    }
  }

  return merged(ranges)

  function endOf(match: RegExpExecArray, from: number): number {
    const {whole, environment, block, shortcode} = match.groups ?? {}
    if (whole) return from
    if (environment) return after(`\\end{${environment}}`, from)
    if (block) return after('%}', Math.max(after(`end${block}`, from), from))
    if (shortcode) return after('}}', Math.max(after(`/${shortcode} >`, from), from))

    const closer = closers[match[0]] ?? (match[0].endsWith('*') ? '*/' : '')
    let end = closer ? after(closer, from) : -1

    if (closer === '*/') return end < 0 ? end : Math.max(after('}', end), end)
    while (closer === '$' && text[end - 2] === '\\') end = after(closer, end)

    // Only displays and templates hold blank lines.
    const isInline = /^(?:\$|\\\)|]])$/.test(closer)
    const blank = isInline ? after('\n\n', from) : -1
    if (end < 0 || (blank > 0 && blank < end)) return -1
    return closer === '$' && isMoney(text, match.index, end) ? -1 : end
  }

  /** The end of the next `closer`. Each stretch is searched once, however many openers ask. */
  function after(closer: string, from: number): number {
    let index = found.get(closer)

    if (index === undefined || (index >= 0 && index < from)) {
      index = text.indexOf(closer, from)
      found.set(closer, index)
    }

    return index < 0 ? -1 : index + closer.length
  }
}

/** A formula has a space inside both of its dollars or neither, and no digit after it. */
function isMoney(text: string, start: number, end: number): boolean {
  const [first, last] = [text.charAt(start + 1), text.charAt(end - 2)]
  return /\s/.test(first) !== /\s/.test(last) || (/\d/.test(first) && /\d/.test(text.charAt(end)))
}

function merged(ranges: Array<Range>): Array<Range> {
  const result: Array<Range> = []

  for (const range of ranges.sort((left, right) => left.start - right.start)) {
    const last = result.at(-1)
    if (last && range.start < last.end) last.end = Math.max(last.end, range.end)
    else result.push(range)
  }

  return result
}

/** Create a function that gives the ranges which a stretch cuts into. */
export function overlapping(ranges: Array<Range>): (stretch: Range) => Array<Range> {
  const starts = ranges.map(({start}) => start)

  return ({start, end}) =>
    ranges
      .slice(Math.max(lastAtMost(starts, start), 0), lastAtMost(starts, end) + 1)
      .filter((range) => range.start < end && range.end > start)
}
