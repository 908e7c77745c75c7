import {isStrong, type Options as KakuOptions} from 'kaku-language'
import {
  type Document,
  isSpace,
  readDocument,
  type Span,
  type Syntax,
  syntaxesOf
} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {lastAtMost} from '../edit/edits.js'
import {blocksOf} from '../edit/meaning.js'
import type {Range} from '../edit/ranges.js'
import type {Options} from '../options.js'

/** A place whose meaning a conversion cannot keep. */
export interface Loss {
  /** In the source. */
  offset: number
  reason: string
}

export interface Conversion {
  text: string
  losses: Array<Loss>
}

/** Whether a construct that both languages have may yet be rendered differently. */
export type MayDiffer = (span: Span, text: string) => boolean

const footnoteDefinition = /^\ufeff? {0,3}\[\^[^\s\]]+]:/m
const constructType =
  /^(?:atxHeading|blockQuote|code(?:Fenced|Indented)|emphasis|htmlFlow|kaku(?:Aside|DefinitionTerm|Tag|Task)|list(?:Ordered|Unordered)|setextHeading|strikethrough|thematicBreak)$/

/**
 * The ways to read `source` that a conversion respects, likeliest first. A footnote shows that the
 * site has GFM: without it, the note's later paragraphs would be code, and could not be converted.
 */
export function readingsOf(
  source: string,
  options: Options,
  suite: KakuOptions | undefined
): [Syntax, ...Array<Syntax>] {
  const syntaxes = syntaxesOf(source, options, suite)
  return footnoteDefinition.test(source) ? [syntaxes[0]] : syntaxes
}

/** Whether a span is a construct that Kaku and Markdown may read differently. */
export function isConstruct({type}: Span): boolean {
  return constructType.test(type)
}

/** The constructs that `document` has and `other`, another reading of the same text, has not. */
export function onlyIn(document: Document, other: Document): Array<Span> {
  const theirs = new Set(other.spans.map(keyOf))
  return document.spans.filter((span) => isConstruct(span) && !theirs.has(keyOf(span)))
}

function keyOf({type, start}: Span): string {
  return `${type} ${start}`
}

/** Where a draft, as it is, means something else in the target's syntax, outside others' syntax. */
export function lossesOf(
  draft: Draft,
  syntaxes: [from: Syntax, to: Syntax],
  language: string,
  mayDiffer: MayDiffer
): Array<Loss> {
  const {foreignIn, text} = draft.context
  const origin = draft.origins()
  const losses = new Map<number, string>()
  const [from, to] = syntaxes.map((syntax) => readDocument(draft.source, syntax)) as [
    Document,
    Document
  ]
  const theirs = new Map(blocksOf(to).map(({span, html}) => [span.start, level(html)]))
  const blocks = blocksOf(from)
  const starts = blocks.map(({span}) => span.start)
  const differs = blocks.map(({span, html}) => theirs.get(span.start) !== level(html))
  const explained = new Set<number>()
  const suspects = [
    ...onlyIn(from, to),
    ...onlyIn(to, from),
    ...from.spans.filter((span) => mayDiffer(span, text))
  ]

  for (const span of suspects) {
    const block = Math.max(lastAtMost(starts, span.start), 0)

    explained.add(block)
    if (differs[block]) add(span)
  }

  for (const [block, {span}] of blocks.entries()) {
    if (differs[block] && !explained.has(block) && !differs[block - 1] && !isSpace(span)) add(span)
  }

  return [...losses].map(([offset, reason]) => ({offset, reason}))

  function add(span: Span): void {
    const [foreign] = foreignIn({start: span.start, end: span.start + 1})
    // What lies inside others' syntax is theirs to read.
    if ((foreign && foreign.start < span.start) || losses.has(origin(span.start))) return

    losses.set(
      origin(span.start),
      `${quoted(text, span)} has no spelling in ${language} that keeps its meaning here, and stays as it is; reword it`
    )
  }
}

/** The start of a range of a text, for a message. */
export function quoted(text: string, {start, end}: Range): string {
  const typed = text.slice(start, Math.min(end, start + 40)).trim()
  return `\`${typed.replace(/\s*\n.*/s, '')}\``
}

/** HTML, but for the line endings around the tags of blocks, which do not show. */
function level(html: string): string {
  return html
    .replace(/\n*(<\/?(?:blockquote|h[1-6r]|li|[ou]l|p|pre|table)\b[^<>]*>)\n*/g, '$1')
    .trim()
}

/** Whether a span is `*emphasis*`, which is strong in the `kaku` dialect alone. */
export function isStarred({type, start, end}: Span, text: string): boolean {
  return type === 'emphasis' && isStrong(text.slice(start, end))
}
