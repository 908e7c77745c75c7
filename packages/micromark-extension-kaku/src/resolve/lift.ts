import {hasBlockInElement} from 'kaku-language'
import {resolveAll} from 'micromark-util-resolve-all'
import type {Event, Token, TokenizeContext, TokenType} from 'micromark-util-types'
import {exitOf, holdsBlock, isBlock} from './events.js'
import {trimData} from './trim.js'

/** Emphasis that is open around a unit, innermost first. */
interface Span {
  token: Token
  outer: Span | undefined
  depth: number
}

/** One token that cannot be cut, with all that is in it. */
interface Unit {
  token: Token
  events: Array<Event>
  span: Span | undefined
  block: boolean
}

const spanType = /^(?:emphasis|strong|strikethrough)(?:Text)?$/
const sequenceType = /^(?:emphasis|strong|strikethrough)Sequence$/
const spaceType = /^(?:line(?:Ending|Prefix|Suffix)|hardBreak)/

/**
 * Split a paragraph, and the emphasis in it, around its blocks.
 * A link or an HTML element cannot be split: around a block, it gets a holder that is no `<p>`.
 */
export function liftBlocks(events: Array<Event>, paragraph: Token, context: TokenizeContext): void {
  const resolved = resolveAll(context.parser.constructs.insideSpan.null ?? [], events, context)
  const units = toUnits(resolved.splice(0))
  let run: Array<Unit> = []

  const parts = units.map(({token, block}) =>
    /^(?:htmlText|mdxJsxTextTag)$/.test(token.type) ? context.sliceSerialize(token) : block
  )

  if (hasBlockInElement(parts)) {
    wrap(units, 'kakuBlockHolder')
  } else {
    for (const unit of units) {
      if (!unit.block) {
        run.push(unit)
        continue
      }

      flush()
      if (isBlock(unit.token)) add(unit)
      else wrap([unit], 'kakuBlockHolder')
    }

    flush()
  }

  paragraph.type = 'kakuSplitParagraph'

  function flush(): void {
    let start = 0
    let end = run.length

    while (start < end && isEdge(run[start] as Unit, 'start', context)) start++
    while (end > start && isEdge(run[end - 1] as Unit, 'end', context)) end--

    run.slice(0, start).forEach(addAsSpace)
    if (start < end) wrap(run.slice(start, end), 'paragraph')
    run.slice(end).forEach(addAsSpace)
    run = []
  }

  function add(unit: Unit): void {
    for (const event of unit.events) events.push(event)
  }

  // Line endings must stay, since micromark finds its lines by them.
  function addAsSpace(unit: Unit): void {
    if (unit.token.type !== 'lineEnding') unit.token.type = 'kakuSpace'
    add(unit)
  }

  /** Put units in a token, each in a copy of the emphasis that it was in. */
  function wrap(inside: Array<Unit>, type: TokenType): void {
    const {start} = (inside[0] as Unit).token
    const copies: Array<Token> = []
    let end = start
    let open: Span | undefined

    enter({type, start, end})

    for (const unit of inside) {
      const entering: Array<Token> = []
      let span = unit.span

      while (span !== open) {
        if (span && span.depth > (open?.depth ?? 0)) {
          entering.push(span.token)
          span = span.outer
        } else {
          exit()
          open = open?.outer
        }
      }

      for (const token of entering.reverse()) {
        enter({type: token.type, start: unit.token.start, end, _kakuWhole: token})
      }

      open = unit.span
      end = unit.token.end
      add(unit)
    }

    while (copies.length > 0) exit()

    function enter(token: Token): void {
      copies.push(token)
      events.push(['enter', token, context])
    }

    function exit(): void {
      const token = copies.pop() as Token
      token.end = end
      events.push(['exit', token, context])
    }
  }
}

function toUnits(events: Array<Event>): Array<Unit> {
  const units: Array<Unit> = []
  let span: Span | undefined

  for (let index = 0; index < events.length; index++) {
    const [kind, token] = events[index] as Event

    if (spanType.test(token.type)) {
      span = kind === 'enter' ? {token, outer: span, depth: (span?.depth ?? 0) + 1} : span?.outer
    } else {
      const inside = events.slice(index, exitOf(events, index) + 1)
      units.push({token, events: inside, span, block: holdsBlock(inside)})
      index += inside.length - 1
    }
  }

  return units
}

/** Whether a unit at this side of a run is white space, or the marker of emphasis outside it. */
function isEdge({token, span}: Unit, side: 'end' | 'start', context: TokenizeContext): boolean {
  if (token.type === 'data') return !trimData(token, context, side)
  if (sequenceType.test(token.type)) return token[side].offset !== span?.token[side].offset
  return spaceType.test(token.type)
}
