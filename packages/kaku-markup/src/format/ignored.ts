import {lastAtMost} from 'kaku-language'
import {codeFinder, type Document, isContainer, isSpace, type Span} from '../safe-edit/document.js'
import type {Range} from '../safe-edit/ranges.js'
import {unknownLongForms} from '../safe-edit/unknown-forms.js'

const comment = /(?:<!--|\{\s*\/\*)\s*prettier-ignore(?:-(start|end))?\s*(?:-->|\*\/\s*\})/g

/** What `format` leaves as typed, besides the ranges that every edit leaves. */
export function ignoredRanges(document: Document): Array<Range> {
  return [...commentedRanges(document), ...unknownLongForms(document)]
}

/**
 * What Prettier's comments keep as typed: the block after `<!-- prettier-ignore -->`, and all from
 * `<!-- prettier-ignore-start -->` to `<!-- prettier-ignore-end -->`, or else to the end.
 */
function commentedRanges(document: Document): Array<Range> {
  const {text, spans, matter} = document
  if (!text.includes('prettier-ignore')) return []

  const codeAt = codeFinder(document)
  const filled = spans.filter(
    (span) => !isSpace(span) && /[^\s>]/.test(text.slice(span.start, span.end))
  )
  const starts = filled.map(({start}) => start)
  const ranges: Array<Range> = []
  let open: Range | undefined

  for (const {0: typed, 1: edge, index: start} of text.matchAll(comment)) {
    if (start < matter.length || codeAt(start)) continue
    const end = start + typed.length

    if (edge === 'end') {
      if (open) open.end = end
      open = undefined
    } else if (edge === 'start' && !open) {
      open = {start, end: text.length}
      ranges.push(open)
    } else if (!edge) {
      ranges.push({start, end: blockOf(filled[lastAtMost(starts, end - 1) + 1])?.end ?? end})
    }
  }

  return ranges
}

/** The block that a span is, or is part of, in the innermost container. */
function blockOf(span: Span | undefined): Span | undefined {
  let block = span
  while (block?.parent && !isContainer(block.parent)) block = block.parent
  return block
}
