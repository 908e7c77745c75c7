import {isStrong} from 'kaku-language'
import type {InlineState, Token} from '../host.js'

/** In the `kaku` dialect, emphasis between asterisks is strong. */
export function strong({src, tokens}: InlineState): void {
  if (!src.includes('*')) return

  const open: Array<number> = []

  for (let index = 0; index < tokens.length; index++) {
    const closer = tokens[index] as Token
    if (closer.type === 'em_open') open.push(index)
    if (closer.type !== 'em_close') continue

    const start = open.pop() as number
    const opener = tokens[start] as Token
    // `isStrong` looks at three characters on each side, and three tokens hold at least that many.
    const head = spell(tokens.slice(start, start + 3))
    const tail = spell(tokens.slice(Math.max(index - 2, start), index + 1))
    if (!isStrong(`${head} ${tail}`)) continue

    opener.type = 'strong_open'
    closer.type = 'strong_close'
    opener.tag = closer.tag = 'strong'
  }
}

/** Roughly the source of some tokens: their markers and text. */
function spell(tokens: Array<Token>): string {
  return tokens
    .map(({type, markup, content}) => markup || (type === 'text' ? content : type))
    .join('')
}
