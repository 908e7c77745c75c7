import {sourceOf} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {replace} from '../edit/edits.js'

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

  const find = (text: string) =>
    [...text.matchAll(new RegExp(`=${word}(\\d+)=`, 'g'))].map(({0: {length}, 1: number, index}) =>
      replace({start: index, end: index + length}, sourceOf(context, ranges[Number(number)]))
    )

  draft.force(ranges.map((range, index) => [replace(range, `=${word}${index}=`)]))
  // What looks like a formula from here on is made by an edit, as the `\[b\]` of an alt is.
  draft.unprotect()

  return {
    hidesLines: (text) => find(text).some((edit) => edit.text.includes('\n')),
    restore: () => draft.force(find(draft.context.text).map((edit) => [edit]))
  }
}
