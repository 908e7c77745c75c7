import type {Info} from 'mdast-util-to-markdown'
import {createOutline, endsLine} from 'micromark-extension-kaku/internal'
import {readValues} from '../tree/read.js'
import type {KakuAside} from '../types.js'
import {escapeAt} from './escape-inline.js'
import {visibleIndices} from './escape-lines.js'
import {isLong, writeBody} from './long-form.js'
import {writeMarkup} from './value.js'
import {type Writer, wholeText} from './writer.js'

/** Always with angle brackets, which work in both dialects and in MDX. */
export function writeAside(writer: Writer, node: KakuAside, info: Info): string {
  const body = readValues(node).get(undefined) ?? []

  if (body.length === 0 || isLong(writer, node, body)) {
    const text = writeBody(writer, body, undefined, info)
    // Directly under a block quote, the closer would belong to that.
    return `<\n${text}${/^[\s\d.)*+-]*>.*\n$/.test(lastLine(text)) ? '\n' : ''}>`
  }

  return wholeText(writer, info, () => {
    const text = writeMarkup(writer, body, info)
    const closers = [...visibleIndices(createOutline(text, writer.mdx))].filter(
      (index) =>
        text[index] === '>' &&
        endsLine(text, index + 1) &&
        index + 1 < text.length &&
        /^\s?$/.test(text.charAt(index - 1))
    )

    return `< ${escapeAt(text, closers)} >`
  })
}

function lastLine(text: string): string {
  return text.slice(text.lastIndexOf('\n', text.length - 2) + 1)
}
