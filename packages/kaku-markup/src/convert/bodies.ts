// The body of a template pair or an admonition stays as typed, but its site may still read it as
// prose: `*green*` there turns from emphasis to strong when the file becomes Kaku.
import {lastAtMost} from 'kaku-language'
import {splitSource} from '../parse/front-matter.js'
import {
  type Document,
  hasType,
  readDocument,
  type Span,
  type SpanType
} from '../safe-edit/document.js'
import type {Draft} from '../safe-edit/draft.js'
import {bodyRanges, opaqueRanges} from '../safe-edit/protected.js'
import {merged, type Range, rangeFinder} from '../safe-edit/ranges.js'
import {isConstruct, quoted} from './losses.js'
import type {Route} from './route.js'

/** What is kept of a span. The span itself would keep all of its document in memory. */
interface Construct extends Pick<Span, 'end' | 'start' | 'type'> {
  /** The index of its first character in the body's `signs`. */
  sign: number
}

interface Body extends Range {
  /** Its characters without white space and `>`. These stay the same when the body is indented or quoted. */
  signs: string
  /** The offset of each of those characters. */
  offsets: Array<number>
  /** The constructs that start in it, outside formulas and template tags, by their type and their first sign. */
  constructs: Map<string, Construct>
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
 * @returns A function to call afterwards, which notes the places in bodies that now mean something else.
 */
export function watchBodies(draft: Draft, route: Route): () => void {
  const {text} = draft.source
  const before = readBodies(draft.context)
  const origins = before.map(({start}) => draft.originOf(start))

  return () => {
    const after = new Map<string, Array<Body>>()

    for (const body of before[0] ? readBodies(draft.read(route.to)).reverse() : []) {
      if (!after.has(body.signs)) after.set(body.signs, [])
      after.get(body.signs)?.push(body)
    }

    for (const [index, body] of before.entries()) {
      // One cause gets one warning, whatever is nested in it.
      for (const range of merged(changesIn(body, after.get(body.signs)?.pop() ?? body))) {
        const reason = reasonInBody(text, range, `means something else in ${route.language}`)
        draft.losses.push({offset: Number(origins[index]) + range.start - body.start, reason})
      }
    }
  }

  function changesIn(before: Body, after: Body): Array<Range> {
    const lost = [...before.constructs].filter(
      ([key, span]) => !after.constructs.has(key) || route.changesWeight(span, text)
    )
    const gained = [...after.constructs].filter(([key]) => !before.constructs.has(key))

    return [...lost, ...gained].map(([, {sign, ...span}]) => {
      const start = before.offsets[sign] ?? before.end
      return {start, end: start + span.end - span.start}
    })
  }
}

/** The message for a range in a body, which has a `problem` since it was not converted. */
export function reasonInBody(text: string, range: Range, problem: string): string {
  return `${quoted(text, range)} is in the body of a template or an admonition, so it stays as it is, but ${problem}; change it by hand if the site renders this body`
}

function readBodies(plain: Document): Array<Body> {
  const {text, flavour} = plain
  const bodies = bodyRanges(plain).map(({start, end}): Body => {
    const signs = [...text.slice(start, end).matchAll(/[^\s>]/g)]
    return {
      start,
      end,
      signs: signs.join(''),
      offsets: signs.map(({index}) => start + index),
      constructs: new Map()
    }
  })
  if (bodies.length === 0) return []

  const bodiesAt = rangeFinder(bodies)
  // A list item holds blocks indented by four, as an admonition does: `!!! note` is read as `-   note`.
  const asLists = text.replace(admonitionMarker, (marker, offset: number) =>
    bodiesAt(offset)[0] ? '-   '.padEnd(marker.length, 'x') : marker
  )
  const document = asLists === text ? plain : readDocument(splitSource(asLists), flavour)
  const opaqueAt = rangeFinder(opaqueRanges(document, bodies))

  for (const span of document.spans.filter(
    (one) => isConstruct(one) || hasType(one, ...sharedTypes)
  )) {
    const [body] = bodiesAt(span.start)
    if (!body || opaqueAt(span.start)[0]) continue

    const sign = lastAtMost(body.offsets, span.start - 1) + 1
    body.constructs.set(`${span.type} ${sign}`, {
      type: span.type,
      start: span.start,
      end: span.end,
      sign
    })
  }

  return bodies
}
