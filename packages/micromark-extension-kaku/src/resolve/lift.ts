import {type ParagraphPart, splitParagraph} from 'kaku-language'
import type {Event, Token, TokenizeContext} from 'micromark-util-types'
import {exitOf, holdsBlock, isBlock, resolveSpans} from './events.js'
import {trimData} from './trim.js'

/** A token with all the events in it, or one side of a span. */
interface Part extends ParagraphPart {
  token: Token
  events: Array<Event>
  /** Whether it is the first token in its parent, as an opening `_` is. */
  isFirst: boolean
  /** The source of emphasis. It is kept, since the emphasis may be opened again after each of many blocks. */
  source?: string
}

type Types = ReadonlySet<Token['type']>

const spanTypes: Types = new Set([
  'emphasis',
  'emphasisText',
  'strikethrough',
  'strikethroughText',
  'strong',
  'strongText'
])
const sequenceTypes: Types = new Set([
  'emphasisSequence',
  'strikethroughSequence',
  'strongSequence'
])
const spaceTypes: Types = new Set([
  'hardBreakEscape',
  'hardBreakTrailing',
  'lineEnding',
  'linePrefix',
  'lineSuffix'
])
// The tokens of raw HTML and of JSX. They are strings here, since this package does not import MDX's types.
const htmlTypes: ReadonlySet<string> = new Set(['htmlText', 'mdxJsxTextTag'])
const wrappers: Readonly<Record<string, Token['type']>> = {
  holder: 'kakuBlockHolder',
  paragraph: 'paragraph'
}

/** Split a paragraph around its blocks. Its token stays around the result, with a type that compiles to nothing. */
export function liftBlocks(events: Array<Event>, paragraph: Token, context: TokenizeContext): void {
  const given = toParts(resolveSpans(events, context).splice(0), context)
  const open: Array<Token> = []

  for (const {type, parts} of splitParagraph(given, trim)) {
    const wrapper = wrappers[type]

    for (const [index, {opens, part, closes}] of parts.entries()) {
      const {start, end} = part.token

      // micromark finds its lines by the `lineEnding` tokens, so those keep their type.
      if (type === 'space' && part.token.type !== 'lineEnding') part.token.type = 'kakuSpace'
      if (wrapper && index === 0) enter({type: wrapper, start, end})

      for (const span of opens) {
        span.source ??= context.sliceSerialize(span.token)
        enter({type: span.token.type, start, end, _kakuWhole: span.source})
      }

      for (const event of part.events) events.push(event)
      for (const token of open
        .splice(index < parts.length - 1 ? open.length - closes.length : 0)
        .reverse())
        events.push(['exit', Object.assign(token, {end}), context])
    }
  }

  paragraph.type = 'kakuSplitParagraph'

  function enter(token: Token): void {
    open.push(token)
    events.push(['enter', token, context])
  }

  function trim({token, isFirst}: Part, side: 'end' | 'start'): boolean {
    if (token.type === 'data') return !trimData(token, context, side)
    // In `a _(quote: b)_`, the opening `_` ends the first paragraph and has no text left to mark.
    if (sequenceTypes.has(token.type)) return isFirst === (side === 'end')
    return spaceTypes.has(token.type)
  }
}

function toParts(all: Array<Event>, context: TokenizeContext): Array<Part> {
  const parts: Array<Part> = []

  for (let index = 0; index < all.length; ) {
    const [kind, token] = all[index] as Event
    const isSpan = spanTypes.has(token.type)
    const events = all.slice(index, (isSpan ? index : exitOf(all, index)) + 1)
    const html = htmlTypes.has(token.type) ? context.sliceSerialize(token) : undefined
    let role: Part['role'] = isBlock(token) ? 'block' : holdsBlock(events) ? 'holdsBlock' : 'inline'

    if (isSpan) role = kind === 'enter' ? 'opensSpan' : 'closesSpan'
    parts.push({role, html, token, events, isFirst: all[index - 1]?.[0] === 'enter'})
    index += events.length
  }

  return parts
}
