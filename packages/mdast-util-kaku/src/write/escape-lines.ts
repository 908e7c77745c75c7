import type {Info} from 'mdast-util-to-markdown'
import {
  createOutline,
  findSeparator,
  type Outline,
  readOpeningLine,
  wordAt
} from 'micromark-extension-kaku/internal'
import {escapeAt} from './escape-inline.js'
import type {Writer} from './writer.js'

/** Escape the lines of a text that would start a block of Kaku, or end a long form. */
export function escapeLines(
  writer: Writer,
  text: string,
  info: Pick<Info, 'after' | 'before'>
): string {
  if (!writer.longKeys && !/^[?<{[(]/m.test(text)) return text

  const outline = createOutline(text, writer.mdx)
  const visible = visibleIndices(outline)
  let start = 0
  let open = 0

  return text.replace(/(^|\n)([^\n]*)/g, (whole: string, before: string, line: string) => {
    const lineStart = start + before.length
    const last = lineStart + line.length - 1
    let escaped = before || info.before.endsWith('\n') ? escapeStart(writer, line) : line

    start += whole.length

    // Nothing can be escaped in code, where a line ending is a space anyway.
    if (before && (escaped !== line || writer.longKeys) && !visible.has(lineStart) && line)
      return ` ${line}`

    if (writer.longKeys) {
      for (let index = lineStart; index < last; index++) {
        if (visible.has(index)) open = depthAfter(open, text[index])
      }

      const endsLine = start < text.length || info.after.startsWith('\n')
      if (text[last] === ')' && visible.has(last) && endsLine && (open === 0 || line === ')')) {
        escaped = escapeAt(escaped, [escaped.length - 1])
      } else if (visible.has(last)) {
        open = depthAfter(open, text[last])
      }
    }

    return before + escaped
  })
}

/** The indices where an escape, a code span or a character outside those starts. */
export function visibleIndices({source, next}: Outline): Set<number> {
  const indices = new Set<number>()
  for (let index = 0; index < source.length; index = next[index] as number) indices.add(index)
  return indices
}

function depthAfter(depth: number, character: string | undefined): number {
  return character === '(' ? depth + 1 : character === ')' ? Math.max(depth - 1, 0) : depth
}

function escapeStart({settings, mdx, longKeys}: Writer, line: string): string {
  const {disabled, dialect} = settings
  const word = longKeys && wordAt(line, 0)

  if (word && longKeys.includes(word)) return escapeAt(line, [word.length])

  // Only a reference can be at fault: the `[` of text is always escaped.
  if (!disabled.has('taskList') && /^\[[ @~x]] /.test(line)) return line.replace('] ', ']&#x20;')

  const startsBlock =
    line[0] === '?'
      ? !disabled.has('definitionList') && findSeparator(createOutline(line, mdx), settings) > 0
      : line[0] === '('
        ? readOpeningLine(createOutline(line, mdx), settings)
        : !disabled.has('aside') && (line === '<' || (line === '{' && dialect === 'kaku'))

  return startsBlock ? `\\${line}` : line
}
