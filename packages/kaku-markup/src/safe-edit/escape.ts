import {escapeAt, marks, nestingLimit} from 'kaku-language'
import {openerLines} from '../parse/limits.js'
import {childOf, codeFinder, type Document, type Span, sourceOf} from './document.js'
import type {Draft} from './draft.js'
import {type Change, replace} from './edits.js'

/** More long forms than this inside each other take seconds to escape. They stay, so that the parser refuses them. */
const mostEscaped = 1500

/** Escape what starts a construct, so that it is text in Kaku as it is in Markdown. */
export function escaped(span: Span, document: Document): Change {
  const {text} = document
  const [first = span] = span.children

  if (span.type === 'strikethrough')
    return [replace(first, sourceOf(document, first).replaceAll('~', '\\~'))]
  // Before a `\)`, a `\(` would start a formula on many sites.
  if (span.type === 'kakuTag' && text.includes('\\)', span.start))
    return escapedAt(text, Number(childOf(span, 'kakuName')?.end) - 1)
  if (span.type === 'listOrdered' && /\d/.test(text.charAt(span.start)))
    return escapedAt(text, Number(childOf(span, 'listItemPrefix', 'listItemMarker')?.start))

  let offset = span.start
  while (marks.includes(text[offset] ?? ' ')) offset++
  return escapedAt(text, offset)
}

/**
 * Where long forms nest deeper than Kaku reads, escape all their openers at once. Each reading would find only 32 more.
 *
 * @param signs Those of `(`, `<` and `{` that open a long form in the dialect.
 */
export function escapeDeepOpeners(draft: Draft, signs: string): void {
  draft.revise({
    root(_, context) {
      const {text} = context
      const codeAt = codeFinder(context)
      const openers = openerLines(text).filter(
        ({offset}) => signs.includes(text.charAt(offset)) && !codeAt(offset)
      )
      const deepest = openers.reduce((most, {depth}) => Math.max(most, depth), 0)
      const isWanted =
        openers.length > nestingLimit && deepest > nestingLimit && deepest <= mostEscaped

      return isWanted ? openers.map(({offset}) => escapedAt(text, offset)) : []
    }
  })
}

function escapedAt(text: string, offset: number): Change {
  return [replace({start: offset, end: offset + 1}, escapeAt(text.charAt(offset), [0]))]
}
