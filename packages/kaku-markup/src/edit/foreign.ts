// What a site's generator may read and we do not. These patterns never decide what is Kaku: they
// only keep edits away.
import type {Document} from './document.js'
import {isUnknown} from './meaning.js'
import {closerFinder, codeFinder, holding, merged, type Range} from './ranges.js'
import {templatePairs} from './templates.js'

const lineStart = String.raw`(?<=^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t][ \t>]*){0,8})`
const attribute = String.raw`(?:[#.][\p{L}_][^\s{}]*|[\w:@-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']*))`

/** An admonition or a tab, whose indented body is not code to its site. */
const admonition = new RegExp(
  String.raw`(?=[!?=])${lineStart}(?:!!!|\?\?\?\+?|===(?= ")) .*(?:\n(?:[ \t]*\n)*(?: {4}|\t).*)*`,
  'gm'
)

/** Each alternative is either all of a span, or an opener that `closerOf` knows. */
const opener = new RegExp(
  [
    String.raw`(?<line>(?=[:!])${lineStart}(?:::+[\w:{[ ]|!!!).*)`,
    String.raw`(?<attributes>\{(?::[^}\n]{0,500}|[ \t]*${attribute}(?:[ \t]+(?:${attribute}|[\w-]+))*[ \t]*)\})`,
    String.raw`\\begin\{(?<environment>[\w*]+)\}`,
    String.raw`\\[^\n]|\$\$?|\{[{%#]|<%|\{\s?\/\*|\[\[`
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
  '<%': '%>',
  '[[': ']]'
}

/** The stretches of a document that belong to others, in order and apart. */
export function foreignRanges(document: Document): Array<Range> {
  const bodies = bodyRanges(document)
  return merged([...bodies, ...opaqueRanges(document, bodies)])
}

/** Others' syntax that may hold prose: template pairs and admonitions, each with its body. */
export function bodyRanges(document: Document): Array<Range> {
  const {text, matterEnd} = document
  const codeAt = codeFinder(document)
  const ranges = templatePairs(document)

  admonition.lastIndex = matterEnd

  for (let match = admonition.exec(text); match; match = admonition.exec(text)) {
    const code = codeAt(match.index)
    if (code) admonition.lastIndex = code.end
    else ranges.push({start: match.index, end: admonition.lastIndex})
  }

  return merged(ranges)
}

/** Others' syntax that holds no prose, such as a formula or one template tag, in `bodies` too. */
export function opaqueRanges(document: Document, bodies: Array<Range>): Array<Range> {
  const {text, spans} = document
  const ranges: Array<Range> = []
  const codeAt = codeFinder(document)
  const bodyAt = holding(bodies)
  const after = closerFinder(text)
  const asideStarts = new Set(spans.flatMap(({type, start}) => (type === 'kakuAside' ? start : [])))

  opener.lastIndex = document.matterEnd

  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const found = codeAt(match.index) ? -1 : endOf(match, opener.lastIndex)
    // Nothing outside a body closes what is left open in it, as in `{% raw %} $$ {% endraw %}`.
    const end = found > (bodyAt(match.index)?.end ?? found) ? -1 : found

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
    const {line, attributes, environment} = match.groups ?? {}
    // The language tells `{ .card }` from the aside `{ .NET is old }`.
    if (line || attributes) return asideStarts.has(match.index) ? -1 : from
    if (environment) return after(`\\end{${environment}}`, from)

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
}

/** A formula has a space inside both of its dollars or neither, and no digit after it. */
function isMoney(text: string, start: number, end: number): boolean {
  const [first, last] = [text.charAt(start + 1), text.charAt(end - 2)]
  return /\s/.test(first) !== /\s/.test(last) || (/\d/.test(first) && /\d/.test(text.charAt(end)))
}
