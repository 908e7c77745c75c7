import {cleanSpellingOf, readingOf} from 'micromark-extension-kaku'
import {hasGfm, type Options, suiteOptions} from '../options.js'
import {splitSource} from '../parse/front-matter.js'
import {isMdx} from '../parse/host-syntax.js'
import {
  type Document,
  type Flavour,
  flavourOf,
  hasType,
  listTypes,
  readDocument,
  type Span
} from '../safe-edit/document.js'
import {signOf} from '../safe-edit/lists.js'

/** A place in Markdown that Kaku reads as its own. */
export interface Finding {
  /** The name that turns the construct off in `disable`, or `indent`, which is an option of its own. */
  name: string
  line: number
  column: number
  offset: number
}

/** Find each place in Markdown that `remarkKaku` would render differently. */
export function audit(source: string, options: Options): Array<Finding> {
  const document = readDocument(splitSource(source), flavourWithKaku(options))
  const findings = [...findingsIn(document, options), ...indentedBodies(document)]

  return findings.sort((left, right) => left.offset - right.offset)
}

/** How a site with these options reads Markdown once it has Kaku. */
export function flavourWithKaku(options: Options): Flavour {
  return flavourOf(options, suiteOptions({...options, dialect: 'mixed'}))
}

/** The findings in a document that was read with Kaku, each with its span. */
export function findingsIn(document: Document, options: Options): Array<Finding & {span: Span}> {
  return document.spans.flatMap((span) => {
    const name = nameOf(span)
    const {line, column, offset} = span.token.start
    return name ? {name, line, column, offset, span} : []
  })

  function nameOf(span: Span): string | undefined {
    const {type, token} = span

    if (type === 'kakuTag') return readingOf(token)?.tag?.name
    if (type === 'kakuAside') return 'aside'
    if (type === 'kakuMarker' && cleanSpellingOf(token) === '?') return 'definitionList'
    if (type === 'strikethrough' && !hasGfm(options)) return 'strikethrough'
    return type === 'listOrdered' && signOf(document, span) === '+' ? 'orderedList' : undefined
  }
}

/** The first block in each long form that is indented as code, and is read as prose. MDX has no such code. */
function indentedBodies({spans, flavour, text}: Document): Array<Finding> {
  const isLongBody = ({type, parent}: Span): boolean =>
    type === 'kakuBody' && hasType(parent, 'kakuAside', 'kakuTag')
  if (isMdx(flavour.extensions)) return []

  return spans.filter(isLongBody).flatMap(({children}) => {
    // A list holds its own indentation, and that of other blocks is a span before them.
    const first = children
      .map((block) =>
        hasType(block, 'blockQuote', ...listTypes) ? (block.children[0] ?? block) : block
      )
      .find(
        ({type, start, end}) =>
          type === 'linePrefix' &&
          /^(?: {4}| {0,3}\t)/.test(text.slice(start, end)) &&
          text[end] !== '\n'
      )
    if (!first) return []

    const {line, column, offset} = first.token.end
    return {name: 'indent', line, column, offset}
  })
}
