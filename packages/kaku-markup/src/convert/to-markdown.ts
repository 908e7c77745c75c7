import {type Options as KakuOptions, resolveSettings, warningsOf} from 'kaku-language'
import {
  ancestorOf,
  childOf,
  lineStartOf,
  neighbourOf,
  type Span,
  sourceOf
} from '../edit/document.js'
import type {Context, Draft, Rules} from '../edit/draft.js'
import {type Change, replace} from '../edit/edits.js'
import {isSignTaken, shiftLines, signOf, withMarkers} from '../edit/lists.js'
import {withDelimiters} from '../edit/markdown.js'
import {hasStrong, type Options, suiteOptions} from '../options.js'
import {replaceWithHtml} from './as-html.js'
import {watchBodies} from './bodies.js'
import {type Conversion, isStarred, type Loss, lossesOf, readingsOf} from './differences.js'
import {mask} from './mask.js'

const indentable =
  'atxHeading blockQuote codeFenced content htmlFlow listOrdered listUnordered setextHeading table thematicBreak'

/** Say all that Markdown can in its own way, and the rest in HTML. */
export function toMarkdown(draft: Draft, options: Options): Conversion {
  const {source} = draft
  const suite = suiteOptions(options)
  const [from] = readingsOf(source, options, suite)
  const [to] = readingsOf(source, options, undefined)
  const unsafe = unsafeTags(draft, suite)
  const isStrong = (span: Span, text: string): boolean => hasStrong(suite) && isStarred(span, text)
  const lossesInBodies = watchBodies(draft, [from, to], 'Markdown', isStrong)
  const {holdsLines, unmask} = mask(draft)
  const rules: Rules = {
    emphasis: (span, {text}) => (isStrong(span, text) ? [withDelimiters(span, '**')] : []),
    kakuTag: linkOrImage,
    listOrdered: (list, context) =>
      holdsLines(sourceOf(context, list)) ? [] : numbered(list, context),
    strikethrough: (span) => (options.gfm ? [withDelimiters(span, '~~')] : []),
    thematicBreak: unlikeUnderline
  }

  draft.revise(rules)
  const losses = replaceWithHtml(draft, (span, text) =>
    span.type === 'strikethrough' ? !options.gfm : isStrong(span, text)
  )
  draft.revise({
    ...rules,
    ...Object.fromEntries(indentable.split(' ').map((type) => [type, dedent]))
  })

  const text = unmask(draft.source)
  const left = lossesOf(draft, [from, to], 'Markdown', isStrong)
  return {text, losses: [...unsafe, ...losses, ...left, ...lossesInBodies(text)]}
}

/** Markdown would show such an address, so its tag becomes HTML without it. */
function unsafeTags(draft: Draft, suite: KakuOptions): Array<Loss> {
  const settings = resolveSettings(suite)

  const origin = draft.origins()

  return draft.context.spans.flatMap(({type, token, start}) =>
    (type === 'kakuTag' && token._kaku ? warningsOf(token._kaku.reading, settings) : [])
      .filter(({ruleId}) => ruleId === 'unsafe-address')
      .map(() => ({
        offset: origin(start),
        reason: 'This address is unsafe, and is left out; set `allowDangerousProtocol` to keep it'
      }))
  )
}

function linkOrImage(span: Span, context: Context): Array<Change> {
  const {tag, syntax} = span.token._kaku?.reading ?? {}
  const typedValue = (key: string | undefined): string =>
    span.children
      .filter(
        ({type, token}) => /^kaku(?:Address|Markup|String)$/.test(type) && token._kakuKey === key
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
    return [[replace(span, `![${escapeAll(typedValue('alt'), '[]*_`<~')}](${address}${title})`)]]
  }

  if (tag?.name !== 'link' || syntax?.attributes.label) return []

  if (!text) {
    const isAutolink = !title && /^[a-z][a-z\d+.-]+:[^\s<>\\&]*$/i.test(typed)
    return [
      [
        replace(
          span,
          isAutolink ? `<${typed}>` : `[${escapeAll(typed, '[]*_`<~')}](${address}${title})`
        )
      ]
    ]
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

/** Escape these characters in a plain value, whose own escapes hold in Markdown too. */
function escapeAll(typed: string, characters: string): string {
  return typed.replace(/\\.|\W|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, (match) =>
    characters.includes(match) ? `\\${match}` : match
  )
}

function numbered(list: Span, context: Context): Array<Change> {
  if (signOf(context, list) !== '+') return []

  const sign = isSignTaken(context, list, '.') ? ')' : '.'
  return [withMarkers(context, list, (index) => `${index + 1}${sign}`)]
}

/** In Markdown, dashes under a line of text make it a heading. */
function unlikeUnderline(rule: Span, context: Context): Array<Change> {
  const before = neighbourOf(rule, -1)
  const isUnderText =
    /^(?:content|kakuDefinitionList|kakuTaskList)$/.test(before?.type ?? '') &&
    before?.token.end.line === rule.token.start.line - 1

  return isUnderText && /^-+\s*$/.test(sourceOf(context, rule)) ? [[replace(rule, '***')]] : []
}

/** In Markdown, a block that is indented by four is code. */
function dedent(block: Span, {text}: Context): Array<Change> {
  const [first] = block.children
  const indent = first?.type === 'linePrefix' ? first : block.parent?.children[block.index - 1]
  const typed = indent?.type === 'linePrefix' ? text.slice(indent.start, indent.end) : ''

  if (!indent || (typed.length < 4 && !typed.includes('\t')) || ancestorOf(block, /^mdx/)) return []

  const column = indent.end - lineStartOf(text, indent.end)
  const rest = typed.includes('\t')
    ? [...text.slice(indent.end, block.end).matchAll(new RegExp(`(?<=\\n[ >]*)${typed}`, 'g'))].map(
        ({index}) =>
          replace({start: indent.end + index, end: indent.end + index + typed.length}, '')
      )
    : shiftLines(text, indent.end, block.end, column, -typed.length)

  return [[replace(indent, ''), ...rest]]
}
