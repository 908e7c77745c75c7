import {
  escapeAt,
  labelAt,
  marksPattern,
  type Outline,
  openLongForm,
  readEntryPart,
  skipMarks
} from 'kaku-language'
import {lineEndAt} from './escape-inline.js'
import type {Surroundings, Writer} from './writer.js'

const mayStartBlock = new RegExp(String.raw`^${marksPattern}[?？<{[(\d]`, 'm')

/** Escape the lines of a text that would start a block of Kaku, or end a long form. */
export function escapeLines(writer: Writer, given: string, info: Surroundings): string {
  if (!writer.longKeys && !mayStartBlock.test(given)) return given

  const text = joinCodeLines(writer, given)
  const visible = visibleIndices(writer.outline(text))
  let start = 0
  let open = 0

  return text.replace(/(\r\n?|\n|^)([^\r\n]*)/g, (whole: string, before: string, line: string) => {
    const lineStart = start + before.length
    const last = lineStart + line.trimEnd().length - 1
    const startsLine = before ? visible.has(lineStart) : info.before.endsWith('\n')
    // A term such as `? Why` counts only above an entry.
    const following = text.slice(start + whole.length, start + whole.length + 3).trimStart()
    const mayBeTerm = !/^[ ->@-~]/.test(following)
    const result = before + (startsLine ? escapeStart(writer, line, mayBeTerm) : line)

    start += whole.length
    if (!writer.longKeys) return result

    // A `)` that ends a line, and has no `(` before it, would close the long form.
    for (let index = lineStart; index < last; index++) count(index)

    const isLast = start >= text.length
    const endsInCloser =
      text[last] === ')' && visible.has(last) && (!isLast || info.after.startsWith('\n'))
    const closes = endsInCloser && (open === 0 || (isLast && line.trim() === ')'))

    if (closes) return escapeAt(result, [result.trimEnd().length - 1])
    count(last)
    return result
  })

  function count(index: number): void {
    if (!visible.has(index)) return
    if (text[index] === '(') open++
    if (text[index] === ')' && open > 0) open--
  }
}

/**
 * Nothing can be escaped in code, where a line ending is a space anyway. So put code on one line
 * if one of its lines would start a block, and always in a long form, which is read line by line.
 */
export function joinCodeLines(writer: Writer, text: string): string {
  if (!/[\r\n]/.test(text)) return text

  const {next} = writer.outline(text)
  let result = ''

  for (let index = 0; index < text.length; index = next[index] as number) {
    const end = next[index] as number
    const span = text.slice(index, end)
    // In an MDX expression, a line ending may end a comment.
    const canJoin =
      span.length > 1 && /[\r\n]/.test(span) && (span[0] === '`' || !span.includes('//'))
    result +=
      canJoin && (writer.longKeys || startsBlock(index, end))
        ? span.replace(/\r\n?|\n/g, ' ')
        : span
  }

  return result

  function startsBlock(start: number, end: number): boolean {
    const [, ...lines] = text.slice(start, lineEndAt(text, end)).split(/[\r\n]/)
    return lines.some((line) => escapeStart(writer, line) !== line)
  }
}

/** The indices where an escape, a code span or a character outside those starts. */
export function visibleIndices({source, next}: Outline): Set<number> {
  const indices = new Set<number>()
  for (let index = 0; index < source.length; index = next[index] as number) indices.add(index)
  return indices
}

/** Escape a line that would be read as a key of the long form, an item, an entry or an opener. */
function escapeStart(
  {settings, outline, longKeys}: Writer,
  line: string,
  mayBeTerm = true
): string {
  const {disabled} = settings

  const label = longKeys && labelAt(line, line.length - line.trimStart().length)
  if (label && !label.isSpaced && longKeys.includes(label.name))
    return escapeAt(line, [label.end - 1])

  // In `(quote: a⏎1)`, the `)` closes the tag and cannot be escaped. So the digit is encoded.
  if (/^\d+\)(?:\s|$)/.test(line)) return `&#x3${line[0]};${line.slice(1)}`

  // `[x] a` is a link reference here, since the host escapes the `[` of text. So the space is encoded.
  if (!disabled.has('taskList') && /^\[[ @~x]] /.test(line)) return line.replace('] ', ']&#x20;')

  const start = skipMarks(line, 0)
  const sign = line.charAt(start)
  const isEntry = /[?？]/.test(sign) && !disabled.has('definitionList')
  const part = isEntry ? readEntryPart(outline(line), true) : undefined
  const opens = part
    ? mayBeTerm || part.type !== 'term'
    : /[(<{]/.test(sign) && openLongForm(outline(line), 0)

  return opens ? escapeAt(line, [start]) : line
}
