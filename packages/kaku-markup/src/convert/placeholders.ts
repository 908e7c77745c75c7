import {prefixAt} from '../safe-edit/document.js'
import type {Draft} from '../safe-edit/draft.js'
import {replace} from '../safe-edit/edits.js'
import type {Range} from '../safe-edit/ranges.js'

const droppedReason =
  'This template or formula is in a value that the conversion leaves out; put it back by hand'

/**
 * Put a word such as `=kaku0=` in the place of each protected range of a draft. Where the text around
 * `{{ a | b: "<c>" }}` is written as HTML, that would be escaped, but the word comes out as it went in.
 *
 * @returns A function that puts back what was typed, and notes a loss for what is gone.
 */
export function insertPlaceholders(draft: Draft): () => void {
  const before = draft.source
  const ranges = draft.context.protectedIn(0, before.text.length)
  const origins = ranges.map(({start}) => draft.originOf(start))
  let word = 'kaku'
  while (before.text.includes(`=${word}`)) word += 'x'

  draft.force(ranges.map((range, index) => [replace(range, `=${word}${index}=`)]))
  // Every real formula is now hidden. The `\[b\]` that an edit writes in an alt must not count as one.
  draft.unprotect()

  return () => {
    const {source} = draft
    const words = [...source.text.matchAll(new RegExp(`=${word}(\\d+)=`, 'g'))]
    const kept = new Set(words.map(([, number]) => Number(number)))

    // In `width: {{ w }}`, the word is no size, and so has been left out.
    for (const [number, offset] of origins.entries())
      if (!kept.has(number)) draft.losses.push({offset, reason: droppedReason})

    draft.force(
      words.map(({0: {length}, 1: number, index}) => {
        const range = ranges[Number(number)] as Range
        let typed = before.text.slice(range.start, range.end)

        if (typed.includes('\n'))
          typed = moved(typed, prefixAt(before, range.start), prefixAt(source, index))
        return [replace({start: index, end: index + length}, typed)]
      })
    )
  }
}

/** A formula in a body that has lost its indentation, or has become a quote, needs the new prefix on each of its lines. */
function moved(typed: string, before: string, now: string): string {
  const [first, ...rest] = typed.split('\n')
  const hasPrefix = rest.every((line) => line.startsWith(before) || /^[\s>]*$/.test(line))
  if (before === now || !hasPrefix) return typed

  return [first, ...rest.map((line) => line.slice(before.length))].join(`\n${now}`)
}
