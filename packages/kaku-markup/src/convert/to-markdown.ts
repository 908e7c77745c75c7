import {type Reading, warningsOf} from 'kaku-language'
import {keyOf, readingOf} from 'micromark-extension-kaku'
import {
  ancestorOf,
  childOf,
  hasType,
  lineStartOf,
  listTypes,
  neighbourOf,
  type Span,
  type SpanType,
  sourceOf
} from '../edit/document.js'
import type {Context, Draft, Rule, Rules} from '../edit/draft.js'
import {type Change, replace} from '../edit/edits.js'
import {isSignTaken, shiftLines, signOf, withMarkers, withoutIndent} from '../edit/lists.js'
import {withDelimiters} from '../edit/markdown.js'
import {hasGfm} from '../options.js'
import {replaceWithDirectives} from './as-directive.js'
import {gfmWriter} from './as-gfm.js'
import {replaceWithHtml} from './as-html.js'
import {type Loss, lossesOf} from './losses.js'
import {insertPlaceholders} from './placeholders.js'
import {rewrite} from './rewrite.js'
import type {Route} from './route.js'

/** What would be markup between the brackets of a link. */
const labelMarkers = '[]*_`<~'
const leafBlocks: Array<SpanType> = [
  'atxHeading',
  'codeFenced',
  'content',
  'htmlFlow',
  'setextHeading'
]
const markdownBlocks: Array<SpanType> = [
  'blockQuote',
  'table',
  'thematicBreak',
  ...leafBlocks,
  ...listTypes
]
const kakuBlocks: Array<SpanType> = ['kakuAside', 'kakuDefinitionList', 'kakuTag', 'kakuTaskList']

/**
 * Convert a draft from Kaku to Markdown: to Markdown's spellings where it has them, and else to
 * HTML, or for the target `gfm` to the nearest that GitHub shows.
 *
 * @returns The places whose meaning changes.
 */
export function toMarkdown(draft: Draft, route: Route): Array<Loss> {
  const {target, options, settings, changesWeight} = route
  const faults = faultyTags(draft, route)
  const {hidesLines, restore} = insertPlaceholders(draft)
  const signs = respellings(route, hidesLines)
  let inHtml: Array<Loss> = []

  // An indented body that has lost its long form would be code.
  draft.revise(dedentRules([...markdownBlocks, ...kakuBlocks], 1, 'kakuBody'))
  draft.revise({...signs, kakuTag: linkOrImage})

  if (target === 'gfm') {
    rewrite(draft, gfmWriter(settings))
  } else {
    replaceWithDirectives(draft, options)
    inHtml = replaceWithHtml(draft, (span, text) =>
      span.type === 'strikethrough' ? !hasGfm(options) : changesWeight(span, text)
    )
  }

  draft.revise({...signs, ...dedentRules(markdownBlocks, 4, 'root')})

  const losses = [...faults, ...inHtml, ...lossesOf(draft, route)]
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
    strikethrough: (span) => (hasGfm(options) ? [withDelimiters(span, '~~')] : []),
    thematicBreak: keepRule
  }
}

/** The tags that lose something whatever is written: an unsafe URL, or the component that Markdown cannot run. */
function faultyTags(draft: Draft, {target, settings}: Route): Array<Loss> {
  const origin = draft.origins()
  const dialectFlag = settings.dialect === 'kaku' ? ', with `--dialect kaku`' : ''
  const losses: Array<Loss> = []

  for (const {token, start} of draft.context.spans.filter(({type}) => type === 'kakuTag')) {
    const reading = readingOf(token) as Reading
    const offset = origin(start)

    if (warningsOf(reading, settings).some(({ruleId}) => ruleId === 'unsafe-address')) {
      const reason = 'This URL is unsafe, and is left out; set `allowDangerousProtocol` to keep it'
      losses.push({offset, reason})
    }

    if (reading.tag?.lacksElement && target === 'markdown') {
      const reason = `Markdown cannot run the component \`${reading.tag.component}\`; give this page the extension \`.mdx\` and convert it again${dialectFlag}`
      losses.push({offset, reason, ruleId: 'needs-component'})
    }
  }

  return losses
}

/** From `(link: /a text: b)` to `[b](/a)`, and likewise for an image with no caption. */
function linkOrImage(span: Span, context: Context): Array<Change> {
  const {tag, syntax} = readingOf(span.token) ?? {}
  const typedValue = (key: string | undefined): string =>
    span.children
      .filter(
        (piece) =>
          hasType(piece, 'kakuAddress', 'kakuMarkup', 'kakuString') && keyOf(piece.token) === key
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
    hasType(before, 'content', 'kakuDefinitionList', 'kakuTaskList') &&
    before?.token.end.line === rule.token.start.line - 1

  return isUnderText && /^-+\s*$/.test(sourceOf(context, rule)) ? [[replace(rule, '***')]] : []
}

/** Rules that remove an indentation of at least `least` columns from these blocks, inside a span of the type `around`. */
function dedentRules(types: Array<SpanType>, least: number, around: SpanType): Rules {
  const rule: Rule = (block, {text}) =>
    ancestorOf(block, around) ? dedent(block, text, least) : []
  return Object.fromEntries(types.map((type) => [type, rule]))
}

function dedent(block: Span, text: string, least: number): Array<Change> {
  const [first] = block.children
  const indent = first?.type === 'linePrefix' ? first : block.parent?.children[block.index - 1]
  const typed = indent?.type === 'linePrefix' ? text.slice(indent.start, indent.end) : ''

  if (!indent || (typed.length < least && !typed.includes('\t'))) return []

  const column = indent.end - lineStartOf(text, indent.end)
  const rest = typed.includes('\t')
    ? withoutIndent(text, indent.end, block.end, typed)
    : shiftLines(text, indent.end, block.end, column, -typed.length)

  return [[replace(indent, ''), ...rest]]
}
