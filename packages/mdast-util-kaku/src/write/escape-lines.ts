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
  if (!writer.longKeys && !/^[?<{[(\d]/m.test(text)) return text

  const outline = createOutline(text, writer.mdx)
  const visible = visibleIndices(outline)
  let start = 0
  let open = 0

  return text.replace(/(^|\n)([^\n]*)/g, (whole: string, before: string, line: string) => {
    const lineStart = start + before.length
    const last = lineStart + line.trimEnd().length - 1
    const escaped = before || info.before.endsWith('\n') ? escapeStart(writer, line) : line
    // Nothing can be escaped in code, where a line ending is a space anyway.
    const inCode = before && line && !visible.has(lineStart)

    start += whole.length
    if (!writer.longKeys) return inCode && escaped !== line ? ` ${line}` : before + escaped

    for (let index = lineStart; index < last; index++) count(index)

    const endsLine = start < text.length || info.after.startsWith('\n')
    const endsInCloser = text[last] === ')' && visible.has(last) && endsLine
    const result = inCode ? ` ${line}` : before + escaped

    if (endsInCloser && open === 0) return escapeAt(result, [result.trimEnd().length - 1])
    count(last)
    return result
  })

  function count(index: number): void {
    if (!visible.has(index)) return
    if (text[index] === '(') open++
    if (text[index] === ')' && open > 0) open--
  }
}

/** The indices where an escape, a code span or a character outside those starts. */
export function visibleIndices({source, next}: Outline): Set<number> {
  const indices = new Set<number>()
  for (let index = 0; index < source.length; index = next[index] as number) indices.add(index)
  return indices
}

function escapeStart({settings, mdx, longKeys}: Writer, line: string): string {
  const {disabled, dialect} = settings
  const word = longKeys && wordAt(line.trimStart(), 0)

  if (word && longKeys.includes(word)) return escapeAt(line, [line.indexOf(':')])

  // The `)` is a tag's own, since that of text is escaped.
  if (/^\d+\)(?:\s|$)/.test(line)) return `&#x3${line[0]};${line.slice(1)}`

  // Only a reference can be at fault: the `[` of text is always escaped.
  if (!disabled.has('taskList') && /^\[[ @~x]] /.test(line)) return line.replace('] ', ']&#x20;')

  const startsBlock =
    line[0] === '?'
      ? !disabled.has('definitionList') && findSeparator(createOutline(line, mdx), settings) > 0
      : line[0] === '('
        ? readOpeningLine(createOutline(line, mdx), settings)
        : !disabled.has('aside') && (dialect === 'kaku' ? /^[<{][ \t]*$/ : /^<[ \t]*$/).test(line)

  return startsBlock ? `\\${line}` : line
}
