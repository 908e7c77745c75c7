import {type Reading, warningsOf} from 'kaku-language'
import {readingOf} from 'micromark-extension-kaku'
import {hasGfm} from '../options.js'
import {
  ancestorOf,
  hasType,
  isContainer,
  isSpace,
  lineStartOf,
  listTypes,
  neighbourOf,
  type Span,
  sourceOf
} from '../safe-edit/document.js'
import type {Context, Draft, Rules} from '../safe-edit/draft.js'
import {type Change, replace} from '../safe-edit/edits.js'
import {escaped} from '../safe-edit/escape.js'
import {isSignTaken, signOf, withMarkers} from '../safe-edit/lists.js'
import {withDelimiters} from '../safe-edit/markdown.js'
import {replaceWithDirectives} from './as-directive.js'
import {gfmWriter} from './as-gfm.js'
import {replaceWithHtml} from './as-html.js'
import {findLosses, onlyIn} from './losses.js'
import {insertPlaceholders} from './placeholders.js'
import {replaceInLine, rewrite, type Write} from './rewrite.js'
import type {Route} from './route.js'

/**
 * Convert a draft from Kaku to Markdown: to Markdown's spellings where it has them, and else to
 * HTML, or for the target `gfm` to the nearest that GitHub shows.
 */
export function toMarkdown(draft: Draft, route: Route): void {
  const {target, options, changesWeight} = route
  const signs = respellings(route)
  const write = gfmWriter(route)

  findFaultyTags(draft, route)

  const restore = insertPlaceholders(draft)

  // An indented body that has lost its long form would be code.
  draft.revise({
    linePrefix: (indent, {text}) => (ancestorOf(indent, 'kakuBody') ? dedent(indent, text, 1) : [])
  })
  draft.revise({...signs, kakuTag: (span, context) => linkOrImage(span, context, write)})

  if (target === 'gfm') {
    rewrite(draft, write)
  } else {
    replaceWithDirectives(draft, options)
    replaceWithHtml(draft, (span, text) =>
      span.type === 'strikethrough' ? !hasGfm(options) : changesWeight(span, text)
    )
  }

  draft.revise({...signs, linePrefix: (indent, {text}) => dedent(indent, text, 4)})
  draft.revise({
    // GFM would strike out a part of `2~4 or 6~9`.
    root: (_, context) =>
      onlyIn(draft.read(route.to), context).flatMap((span) =>
        span.type === 'strikethrough' ? [escaped(span, context)] : []
      )
  })
  findLosses(draft, route)
  restore()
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

/** Note the tags that lose something whatever is written: an unsafe URL, or a component, which Markdown cannot run. */
function findFaultyTags(draft: Draft, {target, settings}: Route): void {
  const dialectFlag = settings.dialect === 'kaku' ? ', with `--dialect kaku`' : ''

  for (const {token, start} of draft.context.spans.filter(({type}) => type === 'kakuTag')) {
    const reading = readingOf(token) as Reading

    if (warningsOf(reading, settings).some(({ruleId}) => ruleId === 'unsafe-address'))
      draft.lose(
        start,
        'This URL is unsafe, and is left out; set `allowDangerousProtocol` to keep it'
      )

    if (reading.tag?.lacksElement && target === 'markdown') {
      const reason = `Markdown cannot run the component \`${reading.tag.component}\`; give this page the extension \`.mdx\` and convert it again${dialectFlag}`
      draft.lose(start, reason, 'needs-component')
    }
  }
}

/** From `(link: /a text: b)` to `[b](/a)`, and likewise for an image. The draft takes it only where that loses nothing. */
function linkOrImage(span: Span, context: Context, write: Write): Array<Change> {
  const {href, src, alt, title, ...more} = readingOf(span.token)?.description?.root.properties ?? {}
  const isPlain = (href || src) && Object.values(more).every((value) => value === undefined)
  const markdown = isPlain && write(span, (value) => sourceOf(context, value))

  return markdown ? [[replaceInLine(span, context, markdown)]] : []
}

/** Write Kaku's numbered list, `+ a`, as Markdown's: `1. a`, `2. b` and so on. */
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

/** Remove the indentation of a block, if that is a tab or at least `least` columns. */
function dedent(indent: Span, text: string, least: number): Array<Change> {
  const {parent, index, start, end} = indent
  const typed = text.slice(start, end)
  // A list or a quote holds its own indentation. That of another block is a span before it.
  const isOwn = index === 0 && hasType(parent, 'blockQuote', ...listTypes)
  const block = isOwn ? parent : isContainer(parent) && parent?.children[index + 1]
  if (!block || isSpace(block) || block.type === 'listItemPrefix') return []
  if (typed.length < least && !typed.includes('\t')) return []

  const column = start - lineStartOf(text, start)
  const rest = [...text.slice(end, block.end).matchAll(/(?<=\n)[ \t>]+/g)].flatMap((prefix) => {
    const at = prefix[0].indexOf(typed, column)
    const offset = end + prefix.index + at
    // A lazy line has no such indentation.
    return at < 0 ? [] : replace({start: offset, end: offset + typed.length}, '')
  })

  return [[replace(indent, ''), ...rest]]
}
