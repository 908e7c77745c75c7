// A `<p>` cannot hold a block, so a paragraph is split around its blocks. Emphasis is split with it:
//
//   _a (quote: b) c_   →   <p><em>a</em></p> <figure>b</figure> <p><em>c</em></p>
import {isVoid} from '../element/html.js'

/** An inline token of a paragraph, or one side of the emphasis or strikethrough around some. */
export interface ParagraphPart {
  /** `holdsBlock` is what has a block in it but cannot be split, such as a link. */
  role: 'block' | 'closesSpan' | 'holdsBlock' | 'inline' | 'opensSpan'
  /** The source of an HTML or JSX tag. */
  html?: string | undefined
}

/** One of the siblings that a paragraph is split into. */
export interface Segment<Part> {
  /** A `holder` is a paragraph that is written as a `div`. `space` is what lies between the others. */
  type: 'block' | 'holder' | 'paragraph' | 'space'
  /** Each part, with the spans that open before it and close after it, by their `opensSpan` parts. */
  parts: Array<{opens: Array<Part>; part: Part; closes: Array<Part>}>
}

/** A part with the spans around it, as a list from the innermost outwards. */
interface Nested<Part> {
  part: Part
  span: Nested<Part> | undefined
  depth: number
}

/**
 * In how many spans a block may stand. Each is opened again after each block, so with no limit a
 * thousand `**` around a thousand quotes would give a million elements. A paragraph with more stays whole.
 */
const spanLimit = 16

/**
 * Plan how to split a paragraph around its blocks.
 *
 * @param parts All of the paragraph, in order.
 * @param trim Cuts the white space off one side of a part, and gives whether nothing is left.
 * @returns Segments in order. Only the paragraphs and holders among them have spans.
 */
export function splitParagraph<Part extends ParagraphPart>(
  parts: ReadonlyArray<Part>,
  trim: (part: Part, side: 'end' | 'start') => boolean
): Array<Segment<Part>> {
  const leaves: Array<Nested<Part>> = []
  const segments: Array<Segment<Part>> = []
  let span: Nested<Part> | undefined
  let from = 0

  for (const part of parts) {
    const nested = {part, span, depth: (span?.depth ?? 0) + 1}

    if (part.role === 'opensSpan') span = nested
    else if (part.role === 'closesSpan') span = span?.span
    else leaves.push(nested)
  }

  const isTooDeep = leaves.some(({part, depth}) => holdsBlock(part) && depth > spanLimit)

  if (isTooDeep || hasBlockInElement(parts)) take('holder', leaves.length)

  while (from < leaves.length) {
    let next = from
    while (next < leaves.length && !holdsBlock(partAt(next))) next++

    let [start, end] = [from, next]
    while (start < end && trim(partAt(start), 'start')) start++
    while (end > start && trim(partAt(end - 1), 'end')) end--

    take('space', start)
    take('paragraph', end)
    take('space', next)
    take(leaves[next]?.part.role === 'block' ? 'block' : 'holder', next + 1)
  }

  return segments

  function partAt(index: number): Part {
    return leaves[index]?.part as Part
  }

  /** Make a segment of the leaves that are left before `end`. */
  function take(type: Segment<Part>['type'], end: number): void {
    const own = leaves.slice(from, end)
    const hasSpans = type === 'paragraph' || type === 'holder'
    const placed = own.map((leaf, index) => ({
      opens: hasSpans ? spansNotShared(leaf, own[index - 1]).reverse() : [],
      part: leaf.part,
      closes: hasSpans ? spansNotShared(leaf, own[index + 1]) : []
    }))

    if (own.length > 0) segments.push({type, parts: placed})
    from = end
  }
}

/**
 * Whether a paragraph cannot be split around its blocks, since one stands in an HTML or JSX element:
 * before a closing tag that no opening tag after the block accounts for, as in `<b>(quote: a)</b>`.
 */
function hasBlockInElement(parts: ReadonlyArray<ParagraphPart>): boolean {
  let unopened = 0

  return parts.toReversed().some((part) => {
    const {html} = part
    if (html === undefined) return holdsBlock(part) && unopened > 0

    const name = /^<\/?([^\s/>]*)/.exec(html)?.[1] ?? ''
    // `<WBR>` is HTML, but `<Link>` is a component.
    const tagName = /[a-z]/.test(name) ? name : name.toLowerCase()
    if (/^<[!?]|[^<]\/>$/.test(html) || isVoid({tagName})) return false
    unopened = html[1] === '/' ? unopened + 1 : Math.max(unopened - 1, 0)
    return false
  })
}

function holdsBlock({role}: ParagraphPart): boolean {
  return role === 'block' || role === 'holdsBlock'
}

/** The spans around `leaf` that are not around `neighbour`, from the innermost outwards. */
function spansNotShared<Part>(
  {span}: Nested<Part>,
  neighbour: Nested<Part> | undefined
): Array<Part> {
  const spans: Array<Part> = []
  let other = neighbour?.span

  for (let own = span; own; own = own.span) {
    while (other && other.depth > own.depth) other = other.span
    if (own === other) break
    spans.push(own.part)
  }

  return spans
}
