// Changes to Markdown's own constructs that both formatting and converting make.
import {ancestorOf, childOf, neighbourOf, type Span, sourceOf} from './document.js'
import type {Context} from './draft.js'
import {type Change, insert, replace} from './edits.js'

/** Put other markers around emphasis or strikethrough. */
export function withDelimiters({children}: Span, open: string, close: string = open): Change {
  return [replace(children[0] as Span, open), replace(children.at(-1) as Span, close)]
}

/** Whether a span is in a word that GFM may read as a URL: `www.a.example/__b__`. */
export function isInUrl({text}: Context, {start}: Span): boolean {
  return /(?::\/\/|www\.)[^\s<>]*$/.test(text.slice(Math.max(start - 200, 0), start))
}

/** Whether strong text must keep its markers, even where others would give the same HTML. */
export function keepsMarkers(strong: Span, context: Context): boolean {
  const {start, end} = strong
  const before = context.text.slice(Math.max(start - 2, 0), start)
  const after = context.text.slice(end, end + 2)
  // The author means a name, not strong text: `__init__.py`, `a.__dict__`, `__str__()`.
  const isInName =
    context.text[start] === '_' &&
    (/(?:[\w)\]][.-]|::|[/\\@])$/.test(before) || /^(?:[.-]\w|::|[/(=]|\[[^^])/.test(after))
  // Beside or inside other emphasis, different markers keep the two apart.
  const isByEmphasis =
    /[*_]/.test(before.slice(-1) + after.charAt(0)) || ancestorOf(strong, 'emphasis', 'strong')

  return Boolean(isInName || isByEmphasis || isInUrl(context, strong))
}

/** Write an underlined heading with `#`. No edits if it has several lines, or may be something else. */
export function withHashes(heading: Span, context: Context): Change {
  const title = childOf(heading, 'setextHeadingText') as Span
  const before = neighbourOf(heading, -1)
  const [kept] = context.protectedIn(title.start, title.end)
  // In a deck of slides, `---⏎layout: cover⏎---` is front matter, though Markdown reads a heading. So it stays as typed.
  const mayBeData =
    before?.type === 'thematicBreak' && before.token.end.line + 1 === title.token.start.line

  if (sourceOf(context, title).includes('\n') || mayBeData) return []
  if (kept && kept.start <= title.start && kept.end >= title.end) return []

  const depth = sourceOf(context, heading).trimEnd().endsWith('=') ? 1 : 2
  return [
    insert(title.start, `${'#'.repeat(depth)} `),
    replace({start: title.end, end: heading.end}, '')
  ]
}
