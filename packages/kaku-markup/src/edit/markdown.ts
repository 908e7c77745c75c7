// Changes to Markdown's own constructs that both formatting and converting make.
import {childOf, neighbourOf, type Span, sourceOf} from './document.js'
import type {Context} from './draft.js'
import {type Change, insert, replace} from './edits.js'

/** Put other markers around emphasis or strikethrough. */
export function withDelimiters({children}: Span, open: string, close: string = open): Change {
  return [replace(children[0] as Span, open), replace(children.at(-1) as Span, close)]
}

/** Whether a span is in a word that GFM may read as an address. */
export function isInAddress({text}: Context, {start}: Span): boolean {
  return /(?::\/\/|www\.)[^\s<>]*$/.test(text.slice(Math.max(start - 200, 0), start))
}

/** Whether the underscores of strong text belong to a name: `__init__.py`, `a.__dict__`, `__str__()`. */
export function isInName({text}: Context, {start, end}: Span): boolean {
  return (
    text[start] === '_' &&
    (/(?:[\w)\]][.-]|::|[/\\@])$/.test(text.slice(Math.max(start - 2, 0), start)) ||
      /^(?:[.-]\w|::|[/(=]|\[[^^])/.test(text.slice(end, end + 2)))
  )
}

/** An underlined heading of one line, with `#`. */
export function withHashes(heading: Span, context: Context): Change {
  const title = childOf(heading, 'setextHeadingText') as Span
  const before = neighbourOf(heading, -1)
  const [foreign] = context.foreignIn(title)
  // Between two rules, it may be the front matter of a slide.
  const mayBeData =
    before?.type === 'thematicBreak' && before.token.end.line + 1 === title.token.start.line

  if (sourceOf(context, title).includes('\n') || mayBeData) return []
  if (foreign && foreign.start <= title.start && foreign.end >= title.end) return []

  const depth = sourceOf(context, heading).trimEnd().endsWith('=') ? 1 : 2
  return [
    insert(title.start, `${'#'.repeat(depth)} `),
    replace({start: title.end, end: heading.end}, '')
  ]
}
