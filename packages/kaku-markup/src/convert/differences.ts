import {isStrong} from 'kaku-language'
import {type Document, isSpace, readDocument, type Span, type Syntax} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {lastAtMost} from '../edit/edits.js'
import {blocksOf} from '../edit/meaning.js'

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

const constructType =
  /^(?:atxHeading|blockQuote|code(?:Fenced|Indented)|emphasis|htmlFlow|kaku(?:Aside|DefinitionTerm|Tag|Task)|list(?:Ordered|Unordered)|setextHeading|strikethrough|thematicBreak)$/

/** The constructs that `document` has and `other`, another reading of the same text, has not. */
export function onlyIn(document: Document, other: Document): Array<Span> {
  const theirs = new Set(other.spans.map(keyOf))
  return document.spans.filter((span) => constructType.test(span.type) && !theirs.has(keyOf(span)))
}

function keyOf({type, start}: Span): string {
  return `${type} ${start}`
}

/**
 * Where a draft, as it is, means something else in each of the target's syntaxes.
 *
 * @param mayDiffer Whether a construct that both have may yet be rendered differently.
 */
export function lossesOf(
  draft: Draft,
  pairs: Array<[from: Syntax, to: Syntax]>,
  language: string,
  mayDiffer: (span: Span, text: string) => boolean
): Array<Loss> {
  const {foreignIn, text} = draft.context
  const origin = draft.origins()
  const losses = new Map<number, string>()

  for (const pair of pairs) {
    const [from, to] = pair.map((syntax) => readDocument(draft.source, syntax)) as [
      Document,
      Document
    ]
    const theirs = new Map(blocksOf(to).map(({span, html}) => [span.start, html.trim()]))
    const blocks = blocksOf(from)
    const starts = blocks.map(({span}) => span.start)
    const differs = blocks.map(({span, html}) => theirs.get(span.start) !== html.trim())
    const explained = new Set<number>()
    const suspects = [
      ...onlyIn(from, to),
      ...onlyIn(to, from),
      ...from.spans.filter((span) => mayDiffer(span, text))
    ]

    for (const span of suspects) {
      const block = Math.max(lastAtMost(starts, span.start), 0)
      const [foreign] = foreignIn({start: span.start, end: span.start + 1})

      explained.add(block)
      // What lies inside others' syntax is theirs to read.
      if (differs[block] && !(foreign && foreign.start < span.start)) add(span)
    }

    for (const [block, {span}] of blocks.entries()) {
      if (differs[block] && !explained.has(block) && !differs[block - 1] && !isSpace(span))
        add(span)
    }
  }

  return [...losses].map(([offset, reason]) => ({offset, reason}))

  function add({start, end}: Span): void {
    const typed = text
      .slice(start, Math.min(end, start + 40))
      .replace(/\n.*/s, '')
      .trim()
    const reason = `\`${typed}\` has no spelling in ${language} that keeps its meaning here, and stays as it is; reword it`
    if (!losses.has(origin(start))) losses.set(origin(start), reason)
  }
}

export function paired(from: Array<Syntax>, to: Array<Syntax>): Array<[Syntax, Syntax]> {
  return from.map((syntax, index) => [syntax, to[index] as Syntax])
}

/** Whether a span is `*emphasis*`, which is strong in the `kaku` dialect alone. */
export function isStarred({type, start, end}: Span, text: string): boolean {
  return type === 'emphasis' && isStrong(text.slice(start, end))
}
