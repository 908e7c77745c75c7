import {childOf, type Document, type Span, sourceOf} from './document.js'
import {type Change, insert, replace} from './edits.js'

/** Add a backslash, so that what is text in Markdown does not start this construct in Kaku. */
export function escaped(span: Span, document: Document): Change {
  const {text} = document

  // Before a `\)`, a `\(` would start a formula on many sites.
  if (span.type === 'kakuTag' && text.includes('\\)', span.start)) {
    return [insert(text.indexOf(':', span.start), '\\')]
  }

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
