import {findShapeLines, rangesOfShapes} from 'kaku-language'
import {type Options, suiteOptions} from '../options.js'
import type {Source} from '../parse/front-matter.js'
import {codeFinder, type Document, flavourOf, hasType, readDocument} from './document.js'
import type {Range} from './ranges.js'

/** The ranges from a line such as `(tabs:` to its `)` that were not read as a tag. A site's own tags look so when no config is loaded, so edits must spare them. */
export function unknownLongForms(document: Document): Array<Range> {
  const lines = findShapeLines(document.text)
  if (lines.length === 0) return []

  const codeAt = codeFinder(document)
  const brackets = document.spans.filter((span) => hasType(span, 'kakuMarker', 'kakuOpener'))
  const read = new Set(brackets.map(({start}) => start))

  return rangesOfShapes(
    lines.filter(({start}) => !read.has(start) && codeAt(start)?.type !== 'codeFenced')
  )
}

/** `unknownLongForms` for a source that is not parsed yet. Most have no such lines, and need no parse. */
export function unknownLongFormsIn(source: Source, options: Options): Array<Range> {
  if (rangesOfShapes(findShapeLines(source.text)).length === 0) return []
  return unknownLongForms(readDocument(source, flavourOf(options, suiteOptions(options))))
}
