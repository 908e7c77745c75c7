import type {Draft} from '../edit/draft.js'
import {replace} from '../edit/edits.js'

export interface Mask {
  /** Whether a text has a stand-in for several lines, whose indentation must not change. */
  holdsLines(text: string): boolean
  unmask(text: string): string
}

/**
 * Put an inert word in the place of each stretch of others' syntax. Unlike the stretch, the word
 * survives being written as HTML.
 */
export function mask(draft: Draft): Mask {
  const {text, foreignIn} = draft.context
  const ranges = foreignIn({start: 0, end: text.length})
  const lineEnding = /\r\n?|\n/.exec(draft.source)?.[0] ?? '\n'
  let word = 'kaku'
  while (text.includes(`=${word}`)) word += 'x'

  const standIn = new RegExp(`=${word}(\\d+)=`, 'g')
  const typed = (index: string | undefined): string => {
    const {start, end} = ranges[Number(index)] ?? {}
    return text.slice(start, end)
  }

  draft.force(ranges.map((range, index) => [replace(range, `=${word}${index}=`)]))

  return {
    holdsLines: (masked) =>
      [...masked.matchAll(standIn)].some((match) => typed(match[1]).includes('\n')),
    unmask: (masked) =>
      masked.replace(standIn, (_, index: string) => typed(index).replaceAll('\n', lineEnding))
  }
}
