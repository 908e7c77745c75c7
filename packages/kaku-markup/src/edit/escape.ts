import {nestingLimit} from 'kaku-language'
import {openerLines} from '../document/limits.js'
import {childOf, codeFinder, type Document, type Span, sourceOf} from './document.js'
import type {Draft} from './draft.js'
import {type Change, insert, replace} from './edits.js'

/** Add a backslash, so that what is text in Markdown does not start this construct in Kaku. */
export function escaped(span: Span, document: Document): Change {
  const {text} = document

  if (span.type === 'kakuTag') return escapedOpener(text, span.start)
  if (span.type === 'kakuDefinitionTerm')
    return [insert(text.lastIndexOf('?', span.start - 1), '\\')]
  if (span.type === 'listOrdered' && /\d/.test(text.charAt(span.start))) {
    return [insert((childOf(span, 'listItemPrefix', 'listItemMarker') as Span).start, '\\')]
  }

  const markers =
    span.type === 'strikethrough' ? sourceOf(document, span.children[0]) : text.charAt(span.start)
  return [
    replace({start: span.start, end: span.start + markers.length}, markers.replace(/./g, '\\$&'))
  ]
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
      const isDeep =
        openers.length > nestingLimit && openers.some(({depth}) => depth > nestingLimit)

      return isDeep ? openers.map(({offset}) => escapedOpener(text, offset)) : []
    }
  })
}

function escapedOpener(text: string, offset: number): Change {
  // Before a `\)`, a `\(` would start a formula on many sites.
  const isBeforeCloser = text[offset] === '(' && text.includes('\\)', offset)
  return [insert(isBeforeCloser ? text.indexOf(':', offset) : offset, '\\')]
}
