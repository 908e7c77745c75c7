import type {Event} from 'micromark-util-types'
import {
  ancestorOf,
  holds,
  isSpace,
  neighbourOf,
  prefixAt,
  type Span,
  sourceOf
} from '../edit/document.js'
import {type Context, type Draft, propose, type Rule} from '../edit/draft.js'
import {type Change, replace} from '../edit/edits.js'
import {withDelimiters} from '../edit/markdown.js'
import {cutEvents, cutMark, htmlOf} from '../edit/meaning.js'
import type {Loss} from './differences.js'

type Test = (span: Span) => boolean

const kakuType = /^kaku(?:Aside|DefinitionList|Tag|TaskList)$/
const listType = /^list(?:Ordered|Unordered)$/
const blockTag =
  /^<(?:aside|blockquote|details|div|dl|figure|h[1-6r]|iframe|nav|[ou]l|p|section|table)[ >]/

/**
 * Replace what Markdown lacks with HTML, each time as little as keeps the page: the construct, else
 * its paragraph, else its list.
 *
 * @param isLacking Whether Markdown lacks this emphasis or strikethrough.
 */
export function replaceWithHtml(
  draft: Draft,
  isLacking: (span: Span, text: string) => boolean
): Array<Loss> {
  const attention =
    (name: string): Rule =>
    (span, {text}) =>
      isLacking(span, text) && !span.token._kakuWhole
        ? [withDelimiters(span, `<${name}>`, `</${name}>`)]
        : []
  const whole = (block: Span, context: Context): Array<Change> =>
    holds(block, (span) => kakuType.test(span.type) || isLacking(span, context.text)) &&
    !holds(block, ({type}) => /^(?:definition|gfmFootnote)/.test(type))
      ? asBlock(block, context, [opened(block, context, () => false)])
      : []

  draft.revise(
    blockRules(({type}) => type === 'kakuBody'),
    level
  )
  draft.revise({kakuTag: inlineTag, emphasis: attention('strong'), strikethrough: attention('del')})
  draft.revise({content: whole, atxHeading: whole, setextHeading: whole}, level)
  draft.revise({listOrdered: whole, listUnordered: whole}, level)

  // A footnote is only found in Markdown, which puts a paragraph around it.
  const hasNote: Test = (span) => holds(span, ({type}) => type === 'gfmFootnoteCall')
  const forced = propose(
    blockRules(
      (span) => span.type === 'kakuBody' || (span.type === 'kakuMarkup' && hasNote(span)),
      hasNote
    ),
    draft.context
  )
  const origin = draft.origins()

  draft.force(forced)
  if (forced.length > 0) draft.revise({kakuTag: inlineTag, strikethrough: attention('del')})

  return forced.map(([edit]) => ({
    offset: origin(edit?.start ?? 0),
    reason:
      'Text with a footnote gets a paragraph of its own in this block, so that the footnote is found'
  }))
}

/** @param staysMarkdown Which values stay as they are typed, between blank lines. */
function blockRules(staysMarkdown: Test, applies: Test = () => true): Record<string, Rule> {
  const block: Rule = (span, context) =>
    applies(span) ? asBlock(span, context, [opened(span, context, staysMarkdown)]) : []
  const long: Rule = (span, context) => (span.token._kaku?.reading.long ? block(span, context) : [])

  return {
    kakuAside: long,
    kakuDefinitionList: block,
    kakuTag: long,
    kakuTaskList: block,
    kakuSplitParagraph(paragraph, context) {
      const parts = paragraph.children
        .filter(({type}) => /^(?:kaku(?:Aside|BlockHolder|Tag)|paragraph)$/.test(type))
        .map((part) =>
          part.type === 'paragraph' && !holds(part, ({token}) => token._kakuWhole)
            ? sourceOf(context, part)
            : opened(part, context, staysMarkdown)
        )

      return applies(paragraph) ? asBlock(paragraph, context, parts) : []
    }
  }
}

/** Put blocks in the place of a span. HTML runs on to a blank line, so what follows needs one. */
function asBlock(span: Span, context: Context, parts: Array<string>): Array<Change> {
  const prefix = prefixAt(context, span.start)
  const blank = `\n${prefix.trimEnd()}\n${prefix}`
  const block = span.parent?.type === 'content' ? span.parent : span
  const next = neighbourOf(block, 1)
  const touches =
    next && next.type !== 'listItemPrefix' && next.token.start.line <= block.token.end.line + 1
  // A blank line would make a tight list loose, and text needs none before HTML.
  const inList = listType.test(block.parent?.type ?? '')
  const text = parts.reduce((result, part, index) =>
    inList && !parts[index - 1]?.startsWith('<')
      ? `${result}\n${prefix}${part}`
      : result + blank + part
  )

  return [
    [
      replace(
        {start: span.start, end: contentEnd(span)},
        touches ? `${text}\n${prefix.trimEnd()}` : text
      )
    ]
  ]
}

/** The HTML of a span, cut open around the values that stay Markdown. */
function opened(span: Span, context: Context, staysMarkdown: Test): string {
  const prefix = prefixAt(context, (ancestorOf(span, /^kakuSplitParagraph$/) ?? span).start)
  const blank = `\n${prefix.trimEnd()}\n${prefix}`
  const {html, kept} = render(span, context, staysMarkdown)
  // Only a tag that is alone on its line is sure to start a block.
  const block = blockTag.test(html) ? html : html.replace('>', '>\n')

  return block
    .replace(/\n(?=[ \t]*\n)/g, '&#xA;')
    .replaceAll('\n', `\n${prefix}`)
    .replace(
      cutPattern,
      (_, index: string) => blank + trimmed(kept[Number(index)] as Span, context) + blank
    )
    .replaceAll(blank + blank, blank)
}

/** A tag in text: its element as HTML, around its values as they are typed. */
function inlineTag(tag: Span, context: Context): Array<Change> {
  if (tag.token._kaku?.reading.long || ancestorOf(tag, /^image$/)) return []

  const {html, kept} = render(tag, context, ({type}) => type === 'kakuMarkup')
  const text = html
    .replace(/(?<=^|>)[^<]+/g, (label) => label.replace(/[\\[\]*_`~]/g, '\\$&'))
    .replace(cutPattern, (_, index: string) => sourceOf(context, kept[Number(index)]))

  return [[replace(tag, text)]]
}

const cutPattern = new RegExp(`${cutMark}(\\d+)${cutMark}`, 'g')

/** The HTML of a span, with the number of each kept value, between cuts, in its place. */
function render(span: Span, context: Context, isKept: Test): {html: string; kept: Array<Span>} {
  const kept: Array<Span> = []
  const events: Array<Event> = []
  const hasReference = holds(span, ({type}) => type === 'label')

  for (const definition of hasReference ? context.spans : []) {
    if (definition.type === 'definition') add(definition)
  }

  add(span)

  const numbers = new Map(kept.map(({token}, index) => [token.start, index]))
  const html = htmlOf(context, events, (token) => `${cutMark}${numbers.get(token.start)}${cutMark}`)
  return {html: html.trim(), kept}

  function add(inner: Span): void {
    events.push(context.events[inner.enter] as Event)

    if (isKept(inner)) {
      kept.push(inner)
      events.push(...cutEvents(context, inner))
    } else {
      inner.children.forEach(add)
    }

    events.push(context.events[inner.exit] as Event)
  }
}

/** The source of a value or body, without the blank lines at its end. */
function trimmed(span: Span, {text}: Context): string {
  return span.children.every(isSpace) ? '' : text.slice(span.start, contentEnd(span))
}

function contentEnd(span: Span): number {
  const last = span.children.findLast((child) => !isSpace(child) && child.start < child.end)
  return last ? contentEnd(last) : span.end
}

/** HTML, but for the line endings between tags, which writing it as Markdown adds. */
function level(html: string): string {
  return html
    .replaceAll('&#xA;', '\n')
    .replace(/(?<=>)\s*\n\s*|\s*\n\s*(?=<)/g, '')
    .trim()
}
