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
    // Each asterisk has a token of its own, so three tokens hold at least three characters.
    if (
      !isStrong(
        `${spell(tokens.slice(start, start + 3))} ${spell(tokens.slice(Math.max(index - 2, start), index + 1))}`
      )
    )
      continue

    opener.type = 'strong_open'
    closer.type = 'strong_close'
    opener.tag = closer.tag = 'strong'
  }
}

function spell(tokens: Array<Token>): string {
  return tokens
    .map(({type, markup, content}) => markup || (type === 'text' ? content : type))
    .join('')
}
