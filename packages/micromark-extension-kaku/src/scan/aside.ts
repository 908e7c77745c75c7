import type {Settings} from '../types.js'
import {endsLine, isSpace, type Outline, partner, skipSpace, trimSpace} from './outline.js'
import {type Piece, tagAt} from './tag.js'

/** Whether the `<` or `{` at `open` can open a short aside. */
export function opensAside(source: string, open: number, settings: Settings): boolean {
  return (
    !endsLine(source, open + 1) &&
    (isSpace(source, open + 1) ||
      (isTight(source, open, settings) && !'{%#:'.includes(source.charAt(open + 1))))
  )
}

/** The closer that ends a line after the opener at `open`, or `-1`. */
export function findAsideCloser(outline: Outline, open: number, settings: Settings): number {
  const {source, next} = outline
  const closer = source[open] === '<' ? '>' : '}'
  const tight = isTight(source, open, settings)
  let lineStart = open

  for (let index = open + 1; index < source.length; index = next[index] as number) {
    if (tagAt(source, index, settings)) {
      index = Math.max(index, partner(outline, index))
    } else if (source[index] === '\n') {
      lineStart = index
    } else if (source[index] === closer && endsLine(source, index + 1)) {
      const textEnd = trimSpace(source, lineStart, index)
      if (tight || (textEnd < index && textEnd > lineStart)) return index
    }
  }

  return -1
}

/** The pieces of the aside from `open` to `close`, unless it is empty. */
export function asidePieces(source: string, open: number, close: number): Array<Piece> | undefined {
  const start = skipSpace(source, open + 1, close)

  return start < close
    ? [
        {type: 'kakuOpener', start: open, end: open + 1},
        {type: 'kakuMarkup', start, end: trimSpace(source, start, close)},
        {type: 'kakuMarker', start: close, end: close + 1}
      ]
    : undefined
}

function isTight(source: string, open: number, settings: Settings): boolean {
  return settings.dialect === 'kaku' && source[open] === '{'
}
