import type {Text} from 'mdast'
import type {Info} from 'mdast-util-to-markdown'
import {escapeInline} from './escape-inline.js'
import {escapeLines} from './escape-lines.js'
import type {Surroundings, Writer} from './writer.js'

/** Write a text node. One that no paragraph is around is escaped alone, as if anything could follow. */
export function writeText(writer: Writer, node: Text, info: Info): string {
  const write = (): string => writer.state.safe(node.value, info)
  return writer.inText ? write() : withEscapes(writer, info, true, write)
}

/**
 * Call `write` for a whole run of text, and escape all in it that would be read as Kaku.
 *
 * @param openEnded See `escapeInline`.
 */
export function withEscapes(
  writer: Writer,
  info: Info,
  openEnded: boolean,
  write: () => string
): string {
  return withLineEscapes(writer, info, () =>
    escapeInline(writer, write(), info.before.endsWith('\n'), openEnded)
  )
}

/** Call `write` for some text. Unless it is inside other text, escape its lines that would start a block. */
export function withLineEscapes(writer: Writer, info: Surroundings, write: () => string): string {
  if (writer.inText) return write()

  writer.inText = true
  const text = write()
  writer.inText = false
  return escapeLines(writer, text, info)
}
