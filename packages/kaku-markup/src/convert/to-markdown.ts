import {type Reading, warningsOf} from 'kaku-language'
import {readingOf} from 'micromark-extension-kaku'
import {
  ancestorOf,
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
import {escaped} from '../edit/escape.js'
import {isSignTaken, shiftLines, signOf, withMarkers, withoutIndent} from '../edit/lists.js'
import {withDelimiters} from '../edit/markdown.js'
import {hasGfm} from '../options.js'
import {replaceWithDirectives} from './as-directive.js'
import {gfmWriter} from './as-gfm.js'
import {replaceWithHtml} from './as-html.js'
import {type Loss, lossesOf, onlyIn} from './losses.js'
import {insertPlaceholders} from './placeholders.js'
import {replaceInLine, rewrite, type Write} from './rewrite.js'
import type {Route} from './route.js'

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
  const {target, options, changesWeight} = route
  const faults = faultyTags(draft, route)
  const restore = insertPlaceholders(draft)
  const signs = respellings(route)
  const write = gfmWriter(route)
  let inHtml: Array<Loss> = []

  // An indented body that has lost its long form would be code.
  draft.revise(dedentRules([...markdownBlocks, ...kakuBlocks], 1, 'kakuBody'))
  draft.revise({...signs, kakuTag: (span, context) => linkOrImage(span, context, write)})

  if (target === 'gfm') {
    rewrite(draft, write)
  } else {
    replaceWithDirectives(draft, options)
    inHtml = replaceWithHtml(draft, (span, text) =>
      span.type === 'strikethrough' ? !hasGfm(options) : changesWeight(span, text)
    )
  }

  draft.revise({...signs, ...dedentRules(markdownBlocks, 4, 'root')})
  draft.revise({
    // GFM would strike out a part of `2~4 or 6~9`.
    root: (_, context) =>
      onlyIn(draft.read(route.to), context).flatMap((span) =>
        span.type === 'strikethrough' ? [escaped(span, context)] : []
      )
  })

  const losses = [...faults, ...inHtml, ...lossesOf(draft, route)]
  restore()
  return losses
}

/** The rules for what Markdown has too, with other signs. */
export function respellings({options, changesWeight}: Route): Rules {
  return {
    emphasis: (span, {text}) => (changesWeight(span, text) ? [withDelimiters(span, '**')] : []),
    listOrdered: numbered,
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

/** From `(link: /a text: b)` to `[b](/a)`, and likewise for an image. The draft takes it only where that loses nothing. */
function linkOrImage(span: Span, context: Context, write: Write): Array<Change> {
  const {tagName, properties} = readingOf(span.token)?.description?.root ?? {}
  const isWanted = tagName === 'img' || (tagName === 'a' && !!properties?.href)
  const markdown = isWanted && write(span, (value) => sourceOf(context, value))

  return markdown ? [[replaceInLine(span, context, markdown)]] : []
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
