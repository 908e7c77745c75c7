// Finds the protected ranges of a document: syntax that a site's generator may read and we do not,
// such as maths, template tags and attributes. These patterns never decide what is Kaku. They only
// keep edits away.
import {codeFinder, type Document} from './document.js'
import {isUnknown} from './html.js'
import {closerFinder, merged, type Range, rangeFinder} from './ranges.js'
import {templatePairs} from './templates.js'

/** At the start of a line, past the markers of quotes and lists. */
const lineStart = String.raw`(?<=^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t]){0,200})`
const attribute = String.raw`(?:[#.][\p{L}_][^\s{}]*|[\w:@-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']*))`

/** MkDocs' `!!! note`, `??? note` or `=== "Tab"`, with the indented lines that are its body. */
const admonition = new RegExp(
  String.raw`(?=[!?=])${lineStart}(?:!!!|\?\?\?\+?|===(?= ")) .*(?:\n(?:[ \t]*\n)*(?: {4}|\t).*)*`,
  'gm'
)

/** The includes of MkDocs' plugins: `{* a.py hl[3] *}` and `{!a.md!}`. `{*a*}` and `{![a](b)!}` are asides. */
const include = String.raw`\{\*[ \t][^\n{]*?[ \t]\*\}|\{!(?!\[)[^\n{]+?!\}`

/** The imports and exports of MDX, up to a blank line. From standard input, MDX is read as Markdown. */
const moduleCode = String.raw`^(?:import (?:["'{*]|\w+(?:,| from ["']))|export (?:[{*]|(?:async|class|const|default|function|let|var) )).*(?:\n.+)*`

/** A whole `:::` line or include, a whole `{.class}`, an opener, or an escape such as `\$`, which opens nothing. */
const opener = new RegExp(
  [
    String.raw`(?<line>(?=[:!])${lineStart}(?:::+[\w:{[ ]|!!!).*)`,
    `(?<included>${include}|${moduleCode})`,
    String.raw`(?<attributes>\{(?::[^{}\n]{0,500}|(?=[^\n{}]{0,500}[{}])[ \t]*${attribute}(?:[ \t]+(?:${attribute}|[\w-]+))*[ \t]*)\})`,
    String.raw`\\begin\{(?<environment>[\w*]+)\}`,
    // An escaped task, `\[x] a`, opens no formula.
    String.raw`\\\[[ @x]\] `,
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

/** All protected ranges of a document, sorted and not overlapping. */
export function protectedRanges(document: Document): Array<Range> {
  const bodies = bodyRanges(document)
  return merged([...bodies, ...opaqueRanges(document, bodies)])
}

/** The protected ranges that may hold prose: template pairs and admonitions, each with its body. */
export function bodyRanges(document: Document): Array<Range> {
  const {text, matter} = document
  const codeAt = codeFinder(document)
  const ranges = templatePairs(document)

  admonition.lastIndex = matter.length

  for (let match = admonition.exec(text); match; match = admonition.exec(text)) {
    const code = codeAt(match.index)
    if (code) admonition.lastIndex = code.end
    else ranges.push({start: match.index, end: admonition.lastIndex})
  }

  return merged(ranges)
}

/** The protected ranges that hold no prose, such as a formula or one template tag, inside `bodies` too. */
export function opaqueRanges(document: Document, bodies: Array<Range>): Array<Range> {
  const {text, spans} = document
  const ranges: Array<Range> = []
  const codeAt = codeFinder(document)
  const bodiesAt = rangeFinder(bodies)
  const after = closerFinder(text)
  const asideStarts = new Set(spans.flatMap(({type, start}) => (type === 'kakuAside' ? start : [])))

  opener.lastIndex = document.matter.length

  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const found = codeAt(match.index) ? -1 : endOf(match, opener.lastIndex)
    // Nothing outside a body closes what is left open in it, as in `{% raw %} $$ {% endraw %}`.
    const end = found > (bodiesAt(match.index)[0]?.end ?? found) ? -1 : found

    // An unclosed `{{` is no template tag, but its second brace may open something else, so search again from there.
    if (end < 0 && match[0] === '{{') opener.lastIndex--
    if (end < 0) continue
    ranges.push({start: match.index, end})
    opener.lastIndex = end
  }

  // The syntax of plugins and of MDX is protected too.
  for (const {type, start, end, children} of spans) {
    if (children.length === 0 && isUnknown(type) && !type.startsWith('gfmFootnote')) {
      ranges.push({start, end})
    }
  }

  return merged(ranges)

  /** Where the range that a match opens ends, or `-1` if it opens none. */
  function endOf(match: RegExpExecArray, from: number): number {
    const {line, included, attributes, environment} = match.groups ?? {}
    if (included) return from
    // `{ .NET is old }` looks like the attributes `{ .card }`, but Kaku has read it as an aside.
    if (line || attributes) return asideStarts.has(match.index) ? -1 : from
    if (environment) return after(`\\end{${environment}}`, from)

    const closer = closers[match[0]] ?? (match[0].endsWith('/*') ? '*/' : '')
    let end = closer ? after(closer, from) : -1

    if (closer === '*/') return end < 0 ? end : Math.max(after('}', end), end)
    while (closer === '$' && text[end - 2] === '\\') end = after(closer, end)

    // Inline maths and wiki links end with their paragraph.
    const isInline = /^(?:\$|\\\)|]])$/.test(closer)
    const blank = isInline ? after('\n\n', from) : -1
    if (end < 0 || (blank > 0 && blank < end)) return -1
    return closer === '$' && isMoney(text, match.index, end) ? -1 : end
  }
}

/** Tells `$5 or $6` and `$5-$6` from `$a$` and `$ a $`. */
function isMoney(text: string, start: number, end: number): boolean {
  const [first, last] = [text.charAt(start + 1), text.charAt(end - 2)]
  return /\s/.test(first) !== /\s/.test(last) || (/\d/.test(first) && /\d/.test(text.charAt(end)))
}
