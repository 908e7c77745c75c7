// The body of a template pair or an admonition stays as typed, but its site may still read it as
// prose: `*green*` there turns from emphasis to strong when the file becomes Kaku.
import {readDocument, type Span, type Syntax} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {bodyRanges, opaqueRanges} from '../edit/foreign.js'
import {holding, type Range} from '../edit/ranges.js'
import {isConstruct, type Loss, type MayDiffer, quoted} from './differences.js'

interface Body extends Range {
  typed: string
  /** The constructs that start in the body, by their type and their offset in it. */
  constructs: Map<string, Span>
}

const admonitionMarker = /(?<=^[ \t>]*)(?:(?:!!!|\?\?\?|===) |\?\?\?\+ )/gm
/** What both languages read alike, but neither does once the text around it has become HTML. */
const sharedType = /^(?:autolink|characterEscape|codeText|image|link|listItemPrefix|strong)$/

/**
 * Note how the bodies in a draft are read, before it is converted.
 *
 * @returns A function from the converted text to the places in bodies that mean something else there.
 */
export function watchBodies(
  draft: Draft,
  [from, to]: [from: Syntax, to: Syntax],
  language: string,
  mayDiffer: MayDiffer
): (result: string) => Array<Loss> {
  const {context} = draft
  const {text} = context
  const origin = draft.origins()
  const before = readBodies(text, bodyRanges(context), from)

  return (result) => {
    if (before.length === 0) return []

    const converted = readDocument(result, to).text
    const after = readBodies(converted, locate(before, converted), to)

    return before.flatMap((body, index) =>
      outermost(changesIn(body, after[index] as Body)).map((range) => ({
        offset: origin(range.start),
        reason: `${quoted(text, range)} is in the body of a template or an admonition, so it stays as it is, but means something else in ${language}; change it by hand if the site renders this body`
      }))
    )
  }

  function changesIn(before: Body, after: Body): Array<Range> {
    const shift = before.start - after.start
    const lost = [...before.constructs].filter(
      ([key, span]) => !after.constructs.has(key) || mayDiffer(span, text)
    )
    const gained = [...after.constructs].filter(([key]) => !before.constructs.has(key))

    return [
      ...lost.map(([, span]) => span),
      ...gained.map(([, {start, end}]) => ({start: start + shift, end: end + shift}))
    ]
  }
}

/** Where each body is in the converted text. One that went with an unsafe address has no length. */
function locate(bodies: Array<Body>, text: string): Array<Range> {
  let from = 0

  return bodies.map(({typed}) => {
    const start = text.indexOf(typed, from)
    if (start >= 0) from = start + typed.length
    return {start: start < 0 ? from : start, end: from}
  })
}

function readBodies(text: string, ranges: Array<Range>, syntax: Syntax): Array<Body> {
  if (ranges.length === 0) return []

  const bodies = ranges.map(
    ({start, end}): Body => ({start, end, typed: text.slice(start, end), constructs: new Map()})
  )
  const bodyAt = holding(bodies)
  // A list item holds blocks indented by four, as an admonition does: `!!! note` is read as `-   note`.
  const document = readDocument(
    text.replace(admonitionMarker, (marker, offset: number) =>
      bodyAt(offset) ? '-   '.padEnd(marker.length, 'x') : marker
    ),
    syntax
  )
  const opaqueAt = holding(opaqueRanges(document, ranges))

  for (const span of document.spans) {
    const {type, start} = span
    const body = bodyAt(start)

    if (body && (isConstruct(span) || sharedType.test(type)) && !opaqueAt(start)) {
      body.constructs.set(`${type} ${start - body.start}`, span)
    }
  }

  return bodies
}

/** The ranges that do not start in an earlier one, so that one cause gets one warning. */
function outermost(ranges: Array<Range>): Array<Range> {
  let reached = 0

  return ranges
    .sort((left, right) => left.start - right.start || right.end - left.end)
    .filter(({start, end}) => {
      if (start < reached) return false
      reached = end
      return true
    })
}
