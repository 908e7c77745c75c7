import type {Options} from 'kaku-language'
import {hasStrong} from '../options.js'
import {holds, lineStartOf, neighbourOf, type Span} from '../safe-edit/document.js'
import type {Context, Rules} from '../safe-edit/draft.js'
import {type Change, insert, replace} from '../safe-edit/edits.js'
import {firstNumberOf, isSignTaken, itemsOf, signOf} from '../safe-edit/lists.js'
import {keepsMarkers, withDelimiters, withHashes} from '../safe-edit/markdown.js'

/** The rules for Markdown's own constructs. */
export function markdownRules(kaku: Options): Rules {
  const strong = hasStrong(kaku) ? '*' : '**'

  return {
    root: (_, context) => blankLines(context),
    listUnordered: (list, context) =>
      keepsSign(context, list, '-') ? [] : [itemsOf(list).map(({marker}) => replace(marker, '-'))],
    listOrdered: renumber,
    setextHeading: (heading, context) => [withHashes(heading, context)],
    strong(span, context) {
      const {text} = context
      const holdsStars = holds(
        span,
        ({type, start}) => type === 'strong' || (type === 'emphasis' && text[start] === '*')
      )
      return text[span.start] !== '_' || holdsStars || keepsMarkers(span, context)
        ? []
        : [withDelimiters(span, strong)]
    }
  }
}

/**
 * Whether a list needs its unusual sign to stay apart from the list beside it. For `- a`, then `* * b`,
 * the inner list keeps its sign too, since remark-stringify writes it so.
 */
function keepsSign(context: Context, list: Span, usual: string): boolean {
  let outer = list.parent

  for (; outer?.token?.start.line === list.token.start.line; outer = outer.parent) {
    if (signOf(context, neighbourOf(outer, -1))) return true
  }

  return isSignTaken(context, list, usual)
}

/**
 * Count up from the first number, unless an item of several lines would need another indentation.
 * One number for all items is a style, which keeps diffs small, and stays.
 */
function renumber(list: Span, context: Context): Array<Change> {
  const sign = signOf(context, list)
  const first = firstNumberOf(context, list)
  const items = itemsOf(list)
  const wanted = keepsSign(context, list, '.') ? sign : '.'
  const numbers = items.map(({marker}) => context.text.slice(marker.start, marker.end - 1))
  const repeats = items.length > 1 && new Set(numbers).size === 1
  const markerAt = (index: number): string => `${repeats ? numbers[0] : first + index}${wanted}`
  const moves = items.some(
    ({marker, end}, index) =>
      markerAt(index).length !== marker.end - marker.start &&
      /\n.*[^\s>]/.test(context.text.slice(marker.end, end))
  )

  return sign === '+' || moves
    ? []
    : [items.map(({marker}, index) => replace(marker, markerAt(index)))]
}

/** One blank line in a row, none at either end, and a line ending after the last line. */
function blankLines({text, spans, matter}: Context): Array<Change> {
  const contentStart = text.search(/[^ \t\n]|$/)
  let contentEnd = text.length
  while (/[ \t\n]/.test(text.charAt(contentEnd - 1))) contentEnd--

  const lastEnding = text.indexOf('\n', contentEnd)
  const changes: Array<Change> = []
  let lastBlankEnd = -1

  if (contentEnd === 0) return [[replace({start: 0, end: text.length}, '')]]

  for (const {type, start: offset, end} of spans) {
    if (type !== 'lineEndingBlank' || offset < matter.length || offset >= contentEnd) continue

    const start = lineStartOf(text, offset)
    if (/[^ \t]/.test(text.slice(start, offset))) continue
    if (start === lastBlankEnd || offset < contentStart)
      changes.push([replace({start, end: offset + 1}, '')])
    lastBlankEnd = Math.min(end, offset + 1)
  }

  return [
    ...changes,
    [
      lastEnding < 0
        ? insert(text.length, '\n')
        : replace({start: lastEnding + 1, end: text.length}, '')
    ]
  ]
}
