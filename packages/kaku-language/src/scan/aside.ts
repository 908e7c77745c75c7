// A short aside starts a line of a paragraph, and ends that line or a later one:
//
//   aside ::= '<' space text space '>' | '{' space text space '}'
//
// In the `kaku` dialect, braces need no spaces: `{text}` is called tight. The long form, whose opener
// is alone on its line, is read in `long-form.ts`.
import {isMark, skipMarks} from './name.js'
import {tagAt} from './opener.js'
import {endsLine, isSpace, type Outline, partner, skipSpace, trimSpace} from './outline.js'
import {nestingLimit, type Place, type Reading} from './reading.js'

// What MkDocs, Pandoc and markdown-it-attrs read as attributes: `{ .card #top lang="en" }`.
const attribute = String.raw`(?:\.[\p{L}_-][^\s\0{}]*|#[^\s\0{}#]+|[\w:@-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s\0{}"']+))`
const attributeLine = new RegExp(
  String.raw`\{[ \t\0]*${attribute}(?:[ \t][ \t\0]*${attribute})*[ \t\0]*\}[ \t\0]*(?:\n|$)`,
  'uy'
)

/**
 * Read the short aside whose `<` or `{` is at `open`.
 *
 * @returns Nothing if that is no opener. With no closer, a reading that has no pieces and no fault.
 */
export function readAside(text: Outline, open: number, place: Place): Reading | undefined {
  const {source} = text
  const opener = source.charAt(open)
  const reading: Reading = {start: open, end: -1, pieces: []}
  const tooDeep = place.depth >= nestingLimit

  if (!place.startsLine || !isAsideMarker(text, open)) return undefined
  // An opener alone on its line only gets here as a long form that was too deep to open.
  if (tooDeep && endsLine(source, open + 1)) return {...reading, fault: 'tooDeep'}
  if (!opensAside(text, open)) return undefined

  const close = open < (text.unclosedFrom[opener] ?? source.length) ? findCloser(text, open) : -1

  if (close < 0) {
    text.unclosedFrom[opener] ??= open
    return reading
  }

  const start = skipSpace(source, skipMarks(source, open + 1), close)
  reading.end = close + 1

  if (start < close && tooDeep) reading.fault = 'tooDeep'
  else if (start < close) {
    reading.pieces = [
      {type: 'opener', start: open, end: open + 1},
      {type: 'markup', start, end: trimSpace(source, start, beforeMarks(source, close))},
      {type: 'marker', start: close, end: close + 1}
    ]
  }

  return reading
}

/** Whether the character at `open` is one that can open an aside. In MDX, a brace is not. */
export function isAsideMarker({source, settings, foreign}: Outline, open: number): boolean {
  return (
    (source[open] === '<' || (source[open] === '{' && !foreign.mdx)) &&
    !settings.disabled.has('aside')
  )
}

/** Whether what follows the marker at `open` lets it open a short aside. `{{`, `{%`, `{#` and `{:` are a template's. */
export function opensAside(text: Outline, open: number): boolean {
  const {source} = text

  attributeLine.lastIndex = open

  return (
    !endsLine(source, open + 1) &&
    !attributeLine.test(source) &&
    (isSpace(source, skipMarks(source, open + 1)) ||
      (isTight(text, open) && !'{%#:'.includes(source.charAt(open + 1))))
  )
}

/** The closer that ends a line after the opener at `open`, or `-1`. */
function findCloser(text: Outline, open: number): number {
  const {source, next, settings} = text
  const closer = source[open] === '<' ? '>' : '}'
  const tight = isTight(text, open)
  let lineStart = open

  for (let index = open + 1; index < source.length; index = next[index] as number) {
    if (tagAt(source, index, settings)) {
      index = Math.max(index, partner(text, index))
    } else if (source[index] === '\n') {
      lineStart = index
    } else if (source[index] === closer && endsLine(source, index + 1)) {
      const spaceEnd = beforeMarks(source, index)
      const textEnd = trimSpace(source, lineStart, spaceEnd)
      if (tight || (textEnd < spaceEnd && textEnd > lineStart)) return index
    }
  }

  return -1
}

function beforeMarks(source: string, end: number): number {
  let index = end
  while (isMark(source, index - 1)) index--
  return index
}

function isTight({source, settings}: Outline, open: number): boolean {
  return settings.dialect === 'kaku' && source[open] === '{'
}
