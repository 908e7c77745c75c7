import {prefixAt, sourceOf} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {type Edit, replace} from '../edit/edits.js'
import type {Range} from '../edit/ranges.js'

export interface Placeholders {
  /** Whether a text holds the placeholder of several lines, whose indentation no edit can change. */
  hidesLines(text: string): boolean
  /** Put back in the draft what was typed. */
  restore(): void
}

/**
 * Put a word such as `=kaku0=` in the place of each protected range of a draft. Where the text around
 * `{{ a | b: "<c>" }}` is written as HTML, that would be escaped, but the word comes out as it went in.
 */
export function insertPlaceholders(draft: Draft): Placeholders {
  const {context} = draft
  const ranges = context.protectedIn(0, context.text.length)
  let word = 'kaku'
  while (context.text.includes(`=${word}`)) word += 'x'

  const pattern = new RegExp(`=${word}(\\d+)=`, 'g')

  draft.force(ranges.map((range, index) => [replace(range, `=${word}${index}=`)]))
  // What looks like a formula from here on is made by an edit, as the `\[b\]` of an alt is.
  draft.unprotect()

  return {
    hidesLines: (text) => find(text).some((edit) => edit.text.includes('\n')),
    restore: () => draft.force(find(draft.source.text).map((edit) => [edit]))
  }

  function find(text: string): Array<Edit> {
    return [...text.matchAll(pattern)].map(({0: {length}, 1: number, index}) => {
      const range = ranges[Number(number)] as Range
      const place = {start: index, end: index + length}
      const typed = sourceOf(context, range)
      const isOneLine = !typed.includes('\n')

      return replace(
        place,
        isOneLine ? typed : moved(typed, prefixAt(context, range.start), prefixAt({text}, index))
      )
    })
  }
}

/** A formula in a body that has lost its indentation, or has become a quote, needs the new prefix on each of its lines. */
function moved(typed: string, before: string, now: string): string {
  const [first, ...rest] = typed.split('\n')
  const isIndented =
    before !== '' && rest.every((line) => line.startsWith(before) || !/[^\s>]/.test(line))
  const hasOtherQuotes = before.split('>').length !== now.split('>').length
  if (before === now || !(isIndented || hasOtherQuotes)) return typed

  const bare = rest.map((line) =>
    line.startsWith(before.trimEnd()) && isIndented ? line.slice(before.length) : line
  )
  return [first, ...bare].join(`\n${now}`)
}
