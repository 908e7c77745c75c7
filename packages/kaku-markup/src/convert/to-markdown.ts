import {parseRelativeUrl, type Reading, resolveSettings, warningsOf} from 'kaku-language'
import {keyOf, readingOf} from 'micromark-extension-kaku'
import {
  ancestorOf,
  childOf,
  lineStartOf,
  neighbourOf,
  type Span,
  sourceOf
} from '../edit/document.js'
import type {Context, Draft, Rule, Rules} from '../edit/draft.js'
import {type Change, replace} from '../edit/edits.js'
import {isSignTaken, shiftLines, signOf, withMarkers, withoutIndent} from '../edit/lists.js'
import {withDelimiters} from '../edit/markdown.js'
import {type Options, suiteOptions} from '../options.js'
import {replaceWithHtml} from './as-html.js'
import {type Loss, lossesOf, type Route, rawImageReason} from './losses.js'
import {insertPlaceholders} from './placeholders.js'

/** What would be markup between the brackets of a link. */
const labelMarkers = '[]*_`<~'
const indentable =
  'atxHeading blockQuote codeFenced content htmlFlow listOrdered listUnordered setextHeading table thematicBreak'

/**
 * Convert a draft from Kaku to Markdown: to Markdown's spellings where it has them, and else to HTML.
 *
 * @returns The places whose meaning changes.
 */
export function toMarkdown(draft: Draft, route: Route): Array<Loss> {
  const {options, changesWeight} = route
  const unsafe = unsafeTags(draft, options)
  const {hidesLines, restore} = insertPlaceholders(draft)
  const rules: Rules = {...respellings(route, hidesLines), kakuTag: linkOrImage}

  // With `indent`, a body that has lost its long form would be code.
  if (options.indent)
    draft.revise(dedentRules(`${indentable} kakuAside kakuDefinitionList kakuTag`, 1, /^kakuBody$/))
  draft.revise(rules)
  const images = relativeImages(draft)
  const inHtml = replaceWithHtml(draft, (span, text) =>
    span.type === 'strikethrough' ? !options.gfm : changesWeight(span, text)
  )
  draft.revise({...rules, ...dedentRules(indentable, 4, /^root$/)})

  const losses = [...unsafe, ...images, ...inHtml, ...lossesOf(draft, route)]
  restore()
  return losses
}

/** The rules for what Markdown has too, with other signs. */
export function respellings(
  {options, changesWeight}: Route,
  hidesLines = (_: string): boolean => false
): Rules {
  return {
    emphasis: (span, {text}) => (changesWeight(span, text) ? [withDelimiters(span, '**')] : []),
    listOrdered: (list, context) =>
      hidesLines(sourceOf(context, list)) ? [] : numbered(list, context),
    strikethrough: (span) => (options.gfm ? [withDelimiters(span, '~~')] : []),
    thematicBreak: keepRule
  }
}

/** The tags with an unsafe URL. A Markdown link would keep that URL, so they become HTML without it. */
function unsafeTags(draft: Draft, options: Options): Array<Loss> {
  const settings = resolveSettings(suiteOptions(options))
  const origin = draft.origins()

  return draft.context.spans.flatMap(({type, token, start}) =>
    (type === 'kakuTag' ? warningsOf(readingOf(token) as Reading, settings) : [])
      .filter(({ruleId}) => ruleId === 'unsafe-address')
      .map(() => ({
        offset: origin(start),
        reason: 'This address is unsafe, and is left out; set `allowDangerousProtocol` to keep it'
      }))
  )
}

/** The images beside the page that Markdown's spelling could not take, and that so become HTML. */
function relativeImages(draft: Draft): Array<Loss> {
  const origin = draft.origins()

  return draft.context.spans.flatMap(({type, token, start}) => {
    const {tag, value = ''} = (type === 'kakuTag' && readingOf(token)?.syntax) || {}
    const isKept = tag?.name !== 'image' || draft.context.protectedIn(start)[0]
    return isKept || !parseRelativeUrl(value)?.path
      ? []
      : {offset: origin(start), reason: rawImageReason}
  })
}

/** From `(link: /a text: b)` to `[b](/a)`, and likewise for an image with no caption. */
function linkOrImage(span: Span, context: Context): Array<Change> {
  const {tag, syntax} = readingOf(span.token) ?? {}
  const typedValue = (key: string | undefined): string =>
    span.children
      .filter(
        ({type, token}) => /^kaku(?:Address|Markup|String)$/.test(type) && keyOf(token) === key
      )
      .map((piece) => sourceOf(context, piece))
      .join(' ')
  const isBracketed = syntax?.values[0]?.bracketed
  const typed = isBracketed
    ? syntax.value.replace(/[\\<>]|&(?=#?\w+;)/g, '\\$&')
    : typedValue(undefined)
  const address = (isBracketed ? /[\s()]/ : /\s/).test(typed) ? `<${typed}>` : typed
  const title = syntax?.attributes.title ? ` "${escapeAll(typedValue('title'), '"')}"` : ''
  const text = childOf(span, 'kakuMarkup')

  if (tag?.name === 'image' && !text) {
    return [[replace(span, `![${escapeAll(typedValue('alt'), labelMarkers)}](${address}${title})`)]]
  }

  if (tag?.name !== 'link' || syntax?.attributes.label) return []

  if (!text) {
    const isAutolink = !title && /^[a-z][a-z\d+.-]+:[^\s<>\\&]*$/i.test(typed)
    const link = isAutolink
      ? `<${typed}>`
      : `[${escapeAll(typed, labelMarkers)}](${address}${title})`
    return [[replace(span, link)]]
  }

  // A `!` before the bracket would make an image.
  const start = span.start - (context.text[span.start - 1] === '!' ? 1 : 0)

  return [
    [
      replace({start, end: text.start}, start < span.start ? '\\![' : '['),
      replace({start: text.end, end: span.end}, `](${address}${title})`)
    ]
  ]
}

/** Escape these characters in a plain value, but not in its own escapes, nor the `_` of `a_b`. */
function escapeAll(typed: string, characters: string): string {
  return typed.replace(/\\.|\W|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, (match) =>
    characters.includes(match) ? `\\${match}` : match
  )
}

/** From `+` to `1.`, `2.` and so on. */
function numbered(list: Span, context: Context): Array<Change> {
  if (signOf(context, list) !== '+') return []

  const sign = isSignTaken(context, list, '.') ? ')' : '.'
  return [withMarkers(context, list, (index) => `${index + 1}${sign}`)]
}

/** In Markdown, dashes under a line of text make it a heading, so such a rule becomes `***`. */
function keepRule(rule: Span, context: Context): Array<Change> {
  const before = neighbourOf(rule, -1)
  const isUnderText =
    /^(?:content|kakuDefinitionList|kakuTaskList)$/.test(before?.type ?? '') &&
    before?.token.end.line === rule.token.start.line - 1

  return isUnderText && /^-+\s*$/.test(sourceOf(context, rule)) ? [[replace(rule, '***')]] : []
}

/** Rules that remove an indentation of at least `least` columns from these blocks, inside a span of the type `around`. */
function dedentRules(types: string, least: number, around: RegExp): Rules {
  const rule: Rule = (block, {text}) =>
    ancestorOf(block, around) ? dedent(block, text, least) : []
  return Object.fromEntries(types.split(' ').map((type) => [type, rule]))
}

function dedent(block: Span, text: string, least: number): Array<Change> {
  const [first] = block.children
  const indent = first?.type === 'linePrefix' ? first : block.parent?.children[block.index - 1]
  const typed = indent?.type === 'linePrefix' ? text.slice(indent.start, indent.end) : ''

  if (!indent || (typed.length < least && !typed.includes('\t')) || ancestorOf(block, /^mdx/))
    return []

  const column = indent.end - lineStartOf(text, indent.end)
  const rest = typed.includes('\t')
    ? withoutIndent(text, indent.end, block.end, typed)
    : shiftLines(text, indent.end, block.end, column, -typed.length)

  return [[replace(indent, ''), ...rest]]
}
