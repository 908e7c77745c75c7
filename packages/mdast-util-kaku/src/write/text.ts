import type {Parents, Text} from 'mdast'
import type {Info} from 'mdast-util-to-markdown'
import {escapeInline} from './escape-inline.js'
import {escapeLines} from './escape-lines.js'
import type {Writer} from './writer.js'

/** With no root above it, a text can be the first that Kaku sees, and what follows it is unknown. */
export function writeText(writer: Writer, node: Text, _: Parents | undefined, info: Info): string {
  const write = (): string => writer.state.safe(node.value, info)
  return writer.inText ? write() : escaped(writer, info, true, write)
}

export function escaped(
  writer: Writer,
  info: Info,
  openEnded: boolean,
  write: () => string
): string {
  return wholeText(writer, info, () =>
    escapeInline(writer, write(), info.before.endsWith('\n'), openEnded)
  )
}

/** Write text, and if no other is around it, escape the lines of it that would start a block. */
export function wholeText(
  writer: Writer,
  info: Pick<Info, 'after' | 'before'>,
  write: () => string
): string {
  if (writer.inText) return write()

  writer.inText = true
  const text = write()
  writer.inText = false
  return escapeLines(writer, text, info)
}
