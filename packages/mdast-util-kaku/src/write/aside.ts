import {escapeAt} from 'kaku-language'
import type {Info} from 'mdast-util-to-markdown'
import {readValues} from '../tree/read.js'
import type {KakuAside} from '../types.js'
import {visibleIndices} from './escape-lines.js'
import {isLong, writeBody} from './long-form.js'
import {withLineEscapes} from './text.js'
import {writeMarkup} from './value.js'
import type {Writer} from './writer.js'

/** Write an aside. It gets `< >`, which work in MDX too, unless an aside inside would end it early. */
export function writeAside(writer: Writer, node: KakuAside, info: Info): string {
  const body = readValues(node).get(undefined) ?? []

  if (body.length === 0 || isLong(writer, node, body)) {
    const text = writeBody(writer, body, undefined, info)
    // Directly under a block quote, the closing `>` would be one more line of it.
    return `<\n${text}${/^[\s\d.)*+-]*>.*\n$/.test(lastLine(text)) ? '\n' : ''}>`
  }

  return withLineEscapes(writer, info, () => {
    const text = writeMarkup(writer, body, info)
    const braces = !writer.mdx && body.slice(0, -1).some(({type}) => type === 'kakuAside')
    const [opener, closer] = braces ? '{}' : '<>'
    // A `>` or `}` at the end of an inner line would close the aside there.
    const closers = [...visibleIndices(writer.outline(text))].filter(
      (index) =>
        text[index] === closer &&
        /^[ \t]*(?:[\r\n]|$)/.test(text.slice(index + 1)) &&
        index + 1 < text.length &&
        (braces || /^\s?$/.test(text.charAt(index - 1)))
    )

    return `${opener} ${escapeAt(text, closers)} ${closer}`
  })
}

function lastLine(text: string): string {
  return text.slice(text.replaceAll('\r', '\n').lastIndexOf('\n', text.length - 2) + 1)
}
