// The body of a template pair or an admonition stays as typed, but its site may still read it as
// prose: `*green*` there turns from emphasis to strong when the file becomes Kaku.
import {splitSource} from '../document/front-matter.js'
import {type Flavour, hasType, readDocument, type Span, type SpanType} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {bodyRanges, opaqueRanges} from '../edit/protected.js'
import {type Range, rangeFinder} from '../edit/ranges.js'
import {isConstruct, type Loss, quoted} from './losses.js'
import type {Route} from './route.js'

interface Body extends Range {
  typed: string
  /** The constructs that start in the body, by their type and their offset in it. */
  constructs: Map<string, Span>
  /** Those of them that are in a formula or a template tag, and so are no markup. */
  opaque: Set<Span>
}

const admonitionMarker = /(?=[!?=])(?<=^[ \t>]{0,80})(?:(?:!!!|\?\?\?|===) |\?\?\?\+ )/gm
/** Constructs that both languages have, but that become text if the block around them becomes HTML. */
const sharedTypes: Array<SpanType> = [
  'autolink',
  'characterEscape',
  'codeText',
  'image',
  'link',
  'listItemPrefix',
  'strong'
]

/**
 * Note how the bodies in a draft are read, before it is converted.
 *
 * @returns A function to call afterwards, which gives the places in bodies that now mean something else.
 */
export function watchBodies(draft: Draft, route: Route): () => Array<Loss> {
  const {text} = draft.context
  const origin = draft.origins()
  const before = readBodies(text, bodyRanges(draft.context), route.from)

  return () => {
    if (before.length === 0) return []

    const converted = draft.source.text
    const originNow = draft.origins()
    const ranges = locate(before, converted, (start, body) => originNow(start) - origin(body.start))
    const after = readBodies(converted, ranges, route.to)

    return before.flatMap((body, index) =>
      outermost(changesIn(body, after[index] as Body)).map((range) => ({
        offset: origin(range.start),
        reason: reasonInBody(text, range, `means something else in ${route.language}`)
      }))
    )
  }

  function changesIn(before: Body, after: Body): Array<Range> {
    const shift = before.start - after.start
    const lost = [...before.constructs].filter(
      ([key, span]) =>
        !before.opaque.has(span) && (!after.constructs.has(key) || route.changesWeight(span, text))
    )
    const gained = [...after.constructs].filter(
      ([key, span]) => !after.opaque.has(span) && !before.constructs.has(key)
    )

    return [
      ...lost.map(([, span]) => span),
      ...gained.map(([, {start, end}]) => ({start: start + shift, end: end + shift}))
    ]
  }
}

/** The message for a range in a body, which has a `problem` since it was not converted. */
export function reasonInBody(text: string, range: Range, problem: string): string {
  return `${quoted(text, range)} is in the body of a template or an admonition, so it stays as it is, but ${problem}; change it by hand if the site renders this body`
}

/**
 * Where each body is in the converted text. One that was dropped with an unsafe URL has no length.
 *
 * @param distance How far a place of that text was from a body before. It tells a body from the same words in prose.
 */
function locate(
  bodies: Array<Body>,
  text: string,
  distance: (start: number, body: Body) => number
): Array<Range> {
  let from = 0

  return bodies.map((body) => {
    const first = text.indexOf(body.typed, from)
    let own = first

    while (own >= 0 && distance(own, body) < 0) own = text.indexOf(body.typed, own + 1)

    // An edit around a body leaves no trace of where it was.
    const start = own >= 0 && distance(own, body) === 0 ? own : first
    if (start >= 0) from = start + body.typed.length
    return {start: start < 0 ? from : start, end: from}
  })
}

function readBodies(text: string, ranges: Array<Range>, flavour: Flavour): Array<Body> {
  if (ranges.length === 0) return []

  const bodies = ranges.map(
    ({start, end}): Body => ({
      start,
      end,
      typed: text.slice(start, end),
      constructs: new Map(),
      opaque: new Set()
    })
  )
  const bodiesAt = rangeFinder(bodies)
  // A list item holds blocks indented by four, as an admonition does: `!!! note` is read as `-   note`.
  const asLists = text.replace(admonitionMarker, (marker, offset: number) =>
    bodiesAt(offset)[0] ? '-   '.padEnd(marker.length, 'x') : marker
  )
  const document = readDocument(splitSource(asLists), flavour)
  const opaqueAt = rangeFinder(opaqueRanges(document, ranges))

  for (const span of document.spans) {
    const {type, start} = span
    const [body] = bodiesAt(start)

    if (body && (isConstruct(span) || hasType(span, ...sharedTypes))) {
      body.constructs.set(`${type} ${start - body.start}`, span)
      if (opaqueAt(start)[0]) body.opaque.add(span)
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
