import {lastAtMost} from 'kaku-language'
import type {Range} from './ranges.js'

/** A range of a text, and what takes its place. */
export interface Edit extends Range {
  text: string
}

/** Edits that are made all or not at all, such as both markers of emphasis. They are in order. */
export type Change = Array<Edit>

export function replace({start, end}: Range, text: string): Edit {
  return {start, end, text}
}

export function insert(offset: number, text: string): Edit {
  return {start: offset, end: offset, text}
}

/**
 * Drop each change that overlaps an earlier one.
 *
 * @param length At least that of the text.
 */
export function withoutOverlaps(changes: Array<Change>, length: number): Array<Change> {
  const taken = new Uint8Array(length + 1)
  // An insertion counts as covering the character after it, so two at one offset overlap.
  const placeOf = ({start, end}: Edit): Uint8Array =>
    taken.subarray(start, Math.max(end, start + 1))

  return changes.filter((change) => {
    if (change.some((edit) => placeOf(edit).includes(1))) return false
    for (const edit of change) placeOf(edit).fill(1)
    return true
  })
}

/** The edits of all changes, from the start of the text to its end. */
export function inOrder(changes: Array<Change>): Array<Edit> {
  return changes.flat().sort((left, right) => left.start - right.start || left.end - right.end)
}

/**
 * Apply ordered edits. Their offsets are those of the text as it is parsed: with no byte-order mark,
 * and `\n` for each line ending. The source keeps its own line endings, and new lines get its first.
 */
export function applyEdits(source: string, edits: Array<Edit>): string {
  const lineEnding = /\r\n?|\n/.exec(source)?.[0] ?? '\n'
  let shift = source[0] === '\ufeff' ? 1 : 0
  let nextPair = source.indexOf('\r\n')
  let result = ''
  let from = 0

  for (const {start, end, text} of edits) {
    result += source.slice(from, inSource(start)) + text.replaceAll('\n', lineEnding)
    from = inSource(end)
  }

  return result + source.slice(from)

  function inSource(offset: number): number {
    for (; nextPair >= 0 && nextPair < offset + shift; shift++) {
      nextPair = source.indexOf('\r\n', nextPair + 2)
    }

    return offset + shift
  }
}

/** A range of a text, with the ordered edits that lie in it. */
export function editedSlice(text: string, {start, end}: Range, edits: Array<Edit>): string {
  const moved = edits.map((edit) => ({...edit, start: edit.start - start, end: edit.end - start}))
  return applyEdits(text.slice(start, end), moved)
}

/** Create a function that tells where an offset was before the edits. New text maps to where it was put. */
export function offsetBefore(edits: Array<Edit>): (offset: number) => number {
  let shift = 0
  const starts = edits.map(({start, end, text}) => {
    const moved = start + shift
    shift += text.length - (end - start)
    return moved
  })

  return (offset) => {
    const index = lastAtMost(starts, offset)
    const edit = edits[index]
    if (!edit) return offset

    const past = offset - (starts[index] as number) - edit.text.length
    return past < 0 ? edit.start : edit.end + past
  }
}
