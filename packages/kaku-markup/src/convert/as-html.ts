import {isCut, readingOf} from 'micromark-extension-kaku'
import type {Event} from 'micromark-util-types'
import {ancestorOf, hasType, holds, type Span, sourceOf} from '../safe-edit/document.js'
import {type Context, type Draft, propose, type Rule, type Rules} from '../safe-edit/draft.js'
import {type Change, replace} from '../safe-edit/edits.js'
import {cutEvents, cutMark, htmlOf, withoutLayout} from '../safe-edit/html.js'
import {withDelimiters} from '../safe-edit/markdown.js'
import {isInList, partsOf, replaceBlock, withoutPrefix} from './rewrite.js'
import {bareUrl} from './spell.js'

type Test = (span: Span) => boolean

const blockTag =
  /^<(?:aside|blockquote|details|div|dl|figure|h[1-6r]|iframe|nav|[ou]l|p|section|table)[ >]/

/**
 * Replace what Markdown lacks with HTML. It tries the construct alone. Where that would change the
 * page, it tries the paragraph around it, and then the list around that.
 *
 * @param isLacking Whether Markdown lacks this emphasis or strikethrough.
 */
export function replaceWithHtml(
  draft: Draft,
  isLacking: (span: Span, text: string) => boolean
): void {
  const asElement =
    (name: string): Rule =>
    (span, {text}) =>
      isLacking(span, text) && !isCut(span.token)
        ? [withDelimiters(span, `<${name}>`, `</${name}>`)]
        : []
  const wholeBlock = (block: Span, context: Context): Array<Change> =>
    holds(block, (span) => isKaku(span) || isLacking(span, context.text)) &&
    !holds(block, (span) => hasType(span, 'definition', 'gfmFootnoteCall', 'gfmFootnoteDefinition'))
      ? asBlock(block, context, [blockHtml(block, context, () => false)])
      : []

  draft.revise(
    blockRules(({type}) => type === 'kakuBody'),
    withoutLayout
  )
  draft.revise({kakuTag: inlineTag, emphasis: asElement('strong'), strikethrough: asElement('del')})
  draft.revise(
    {content: wholeBlock, atxHeading: wholeBlock, setextHeading: wholeBlock, table: wholeBlock},
    withoutLayout
  )
  draft.revise({listOrdered: wholeBlock, listUnordered: wholeBlock}, withoutLayout)

  // A footnote in raw HTML is not found. So its text stays Markdown, which adds a `<p>` around it.
  const hasNote: Test = (span) => holds(span, ({type}) => type === 'gfmFootnoteCall')
  const forced = propose(
    blockRules(
      (span) => span.type === 'kakuBody' || (span.type === 'kakuMarkup' && hasNote(span)),
      hasNote
    ),
    draft.context
  )
  const reason =
    'Text with a footnote gets a paragraph of its own in this block, so that the footnote is found'

  for (const [edit] of forced) draft.lose(edit?.start ?? 0, reason)
  draft.force(forced)
  if (forced.length > 0) draft.revise({kakuTag: inlineTag, strikethrough: asElement('del')})
}

/**
 * Rules that write Kaku's blocks as HTML. A long form or a list becomes one block of HTML. A paragraph that a
 * tag has split becomes a block for each piece, so `a (quote: b author: c) d` gives three:
 *
 *     a
 *
 *     <figure><blockquote>b</blockquote><figcaption>— c</figcaption></figure>
 *
 *     d
 *
 * In `_a (quote: b author: c) d_`, the pieces `_a` and `d_` would be no emphasis, so they become HTML too.
 *
 * @param staysMarkdown Which values stay as they are typed, between blank lines.
 * @param applies Which blocks to change.
 */
function blockRules(staysMarkdown: Test, applies: Test = () => true): Rules {
  const block: Rule = (span, context) =>
    applies(span) ? asBlock(span, context, [blockHtml(span, context, staysMarkdown)]) : []
  const long: Rule = (span, context) => (readingOf(span.token)?.long ? block(span, context) : [])

  return {
    kakuAside: long,
    kakuDefinitionList: block,
    kakuTag: long,
    kakuTaskList: block,
    kakuSplitParagraph(paragraph, context) {
      const parts = partsOf(paragraph).map((part) =>
        part.type === 'paragraph' && !holds(part, ({token}) => isCut(token))
          ? withoutPrefix(part, context)
          : blockHtml(part, context, staysMarkdown)
      )

      return applies(paragraph) ? asBlock(paragraph, context, parts) : []
    }
  }
}

/** Replace a span with blocks. Raw HTML runs on to a blank line, so one is added before what follows. */
function asBlock(span: Span, context: Context, parts: Array<string>): Array<Change> {
  // A blank line would make a tight list loose, and text needs none before HTML.
  const text = parts.reduce((result, part, index) => {
    const isTight = isInList(span) && !parts[index - 1]?.startsWith('<')
    return result + (isTight ? '\n' : '\n\n') + part
  })

  return [[replaceBlock(span, context, text, [1])]]
}

/** A span as raw HTML. Values that stay Markdown stand between blank lines, where Markdown reads them. */
function blockHtml(span: Span, context: Context, staysMarkdown: Test): string {
  const {html, kept} = render(span, context, staysMarkdown)
  // An inline element such as `<a>` starts a block of HTML only if it is alone on its line.
  const block = blockTag.test(html) ? html : html.replace('>', '>\n')

  return block
    .replace(/\n(?=[ \t]*\n)/g, '&#xA;')
    .replace(
      /(?:(?<!\n)\n+)?\0(\d+)\0\n*/g,
      (_, index: string) => `\n\n${withoutPrefix(kept[Number(index)] as Span, context)}\n\n`
    )
    .replaceAll('\n\n\n\n</', '\n\n</')
}

/** From `(link: /a label: b text: _c_)` to `<a href="/a" aria-label="b">_c_</a>`. */
function inlineTag(tag: Span, context: Context): Array<Change> {
  if (readingOf(tag.token)?.long || ancestorOf(tag, 'image')) return []

  const {html, kept} = render(tag, context, ({type}) => type === 'kakuMarkup')
  const labels = html.match(/(?<=^|>)[^<]+/g) ?? []
  const holdsUrl =
    labels.some((label) => bareUrl.test(label)) ||
    holds(tag, (span) => span.type === 'data' && bareUrl.test(sourceOf(context, span)))
  // GFM would make a second link of a URL in the text of this one.
  if (holdsUrl && readingOf(tag.token)?.description?.hasLink) return []

  const text = html
    .replace(/(?<=^|>)[^<]+/g, (label) => label.replace(/[\\[\]*_`~]/g, '\\$&'))
    .replace(cutPattern, (_, index: string) => sourceOf(context, kept[Number(index)]))

  return [[replace(tag, text)]]
}

const cutPattern = new RegExp(`${cutMark}(\\d+)${cutMark}`, 'g')

/** The HTML of a span. In the place of each kept value is its index in `kept`, between two cut marks. */
function render(span: Span, context: Context, isKept: Test): {html: string; kept: Array<Span>} {
  const kept: Array<Span> = []
  const events: Array<Event> = []
  addDefinitions(span)
  add(span)

  const numbers = new Map(kept.map(({token}, index) => [token.start, index]))
  const html = htmlOf(context, events, (token) => `${cutMark}${numbers.get(token.start)}${cutMark}`)
  return {html: html.trim(), kept}

  /** Add the definition of each reference, so that it gets its URL. */
  function addDefinitions(inner: Span): void {
    const isLabel = hasType(inner, 'labelText', 'referenceString')
    const definition = isLabel && definitionsOf(context).get(identifierOf(inner, context))

    if (definition) add(definition)
    if (!isKept(inner)) inner.children.forEach(addDefinitions)
  }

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

const definitionsByRoot = new WeakMap<Span, Map<string, Span>>()

/** By its identifier, the first definition of each reference. */
function definitionsOf(context: Context): Map<string, Span> {
  let definitions = definitionsByRoot.get(context.root)

  if (!definitions) {
    const labels = context.spans.filter(({type}) => type === 'definitionLabelString').reverse()
    definitions = new Map(
      labels.map((label) => [identifierOf(label, context), label.parent?.parent as Span])
    )
    definitionsByRoot.set(context.root, definitions)
  }

  return definitions
}

function identifierOf(label: Span, context: Context): string {
  return sourceOf(context, label)
    .replace(/[\s>]+/g, '')
    .toLowerCase()
    .toUpperCase()
}

function isKaku(span: Span): boolean {
  return hasType(span, 'kakuAside', 'kakuDefinitionList', 'kakuTag', 'kakuTaskList')
}
