// Finds the places that mean something else after a conversion, for `lossy-conversion` warnings.
import {lastAtMost} from 'kaku-language'
import type {Document, Span, SpanType} from '../safe-edit/document.js'
import type {Draft} from '../safe-edit/draft.js'
import {blocksOf, withoutLayout} from '../safe-edit/html.js'
import type {Range} from '../safe-edit/ranges.js'
import type {Route} from './route.js'

const constructTypes = new Set<SpanType>([
  'atxHeading',
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'emphasis',
  'htmlFlow',
  'kakuAside',
  'kakuDefinitionList',
  'kakuTag',
  'kakuTask',
  'listOrdered',
  'listUnordered',
  'setextHeading',
  'strikethrough',
  'thematicBreak'
])

/** Whether a span is a construct that Kaku and Markdown may read differently. */
export function isConstruct({type}: Span): boolean {
  return constructTypes.has(type)
}

/** The constructs that `document` has and `other`, the same text in another flavour, has not. */
export function onlyIn(document: Document, other: Document): Array<Span> {
  const keyOf = ({type, start}: Span): string => `${type} ${start}`
  const theirs = new Set(other.spans.filter(isConstruct).map(keyOf))
  return document.spans.filter((span) => isConstruct(span) && !theirs.has(keyOf(span)))
}

/**
 * Note where the current text of a draft has other HTML in the target. In each block that differs, a loss
 * points at the constructs that only one side has, or else at the block.
 */
export function findLosses(draft: Draft, route: Route): void {
  const {protectedIn, text} = draft.context
  const [from, to] = [draft.read(route.from), draft.read(route.to)]
  const targetHtml = new Map(blocksOf(to).map(({span, html}) => [span.start, withoutLayout(html)]))
  const blocks = blocksOf(from)
  const starts = blocks.map(({span}) => span.start)
  const blockOf = ({start}: Span): number => Math.max(lastAtMost(starts, start), 0)
  const differs = blocks.map(({span, html}) => targetHtml.get(span.start) !== withoutLayout(html))
  const causes = [
    ...onlyIn(from, to),
    ...onlyIn(to, from),
    ...from.spans.filter((span) => route.changesWeight(span, text))
  ]
  const explained = new Set(causes.map(blockOf))
  // A block that the one before it swallows in the target needs no warning of its own.
  const unexplained = blocks
    .map(({span}) => span)
    .filter(
      ({start}, block) => !explained.has(block) && (targetHtml.has(start) || !differs[block - 1])
    )
  const noted = new Set<number>()

  for (const span of [...causes, ...unexplained]) {
    const offset = draft.originOf(span.start)
    // `{!a.md!}` has the shape of an aside, but its site replaces it before Kaku reads the page.
    const isInsideProtected = protectedIn(span.start).some(
      ({start, end}) => start < span.start || (span.type === 'kakuAside' && end === span.end)
    )
    if (!differs[blockOf(span)] || isInsideProtected || noted.has(offset)) continue

    const reason = `${quoted(text, span)} has no spelling in ${route.language} that keeps its meaning here, and stays as it is; reword it`
    draft.lose(span.start, reason)
    noted.add(offset)
  }
}

/** The start of a range of a text, in backticks, for a message. */
export function quoted(text: string, {start, end}: Range): string {
  const typed = text.slice(start, Math.min(end, start + 40)).trim()
  return `\`${typed.replace(/\n.*/s, '').trimEnd()}\``
}
