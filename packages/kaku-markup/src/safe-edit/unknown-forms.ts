import {findShapeLines, rangesOfShapes} from 'kaku-language'
import {type Options, suiteOptions} from '../options.js'
import type {Source} from '../parse/front-matter.js'
import {codeFinder, type Document, flavourOf, hasType, readDocument} from './document.js'
import type {Range} from './ranges.js'

/** What has the shape of a long form and was not read as one. With no config, a site's own tags are such. */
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

/** The same for a source that is not read yet. Most have no such shape, and need no reading. */
export function unknownLongFormsIn(source: Source, options: Options): Array<Range> {
  if (rangesOfShapes(findShapeLines(source.text)).length === 0) return []
  return unknownLongForms(readDocument(source, flavourOf(options, suiteOptions(options))))
}
