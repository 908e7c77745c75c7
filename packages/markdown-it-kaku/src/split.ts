import {hasBlockInElement} from 'kaku-language'
import {setLevels} from './element.js'
import type {CoreState, Token} from './host.js'

/** Emphasis that is open around a unit, innermost first. */
interface Span {
  token: Token
  outer: Span | undefined
  depth: number
}

/** A token that cannot be cut, with all that is in it. */
interface Unit {
  tokens: Array<Token>
  span: Span | undefined
  block: boolean
}

const spanType = /^(?:em|s|strong)_(?:open|close)$/

/** Split each paragraph whose children are in `holders`, and the emphasis in it, around its blocks. */
export function splitParagraphs(state: CoreState, holders: Set<Array<Token>>): void {
  const given = state.tokens.splice(0)

  for (let index = 0; index < given.length; index++) {
    const token = given[index] as Token
    const inline = token.type === 'paragraph_open' ? given[index + 1] : undefined

    if (inline?.children && holders.has(inline.children)) {
      split(state, token, inline)
      index += 2
    } else {
      state.tokens.push(token)
    }
  }
}

function split({tokens, Token: TokenOf}: CoreState, paragraph: Token, inline: Token): void {
  const units = toUnits(inline.children ?? [])
  const parts = units.map(({tokens: [first], block}) =>
    first?.type === 'html_inline' ? first.content : block
  )
  let touches = false
  let run: Array<Unit> = []

  if (hasBlockInElement(parts)) {
    wrap('kaku_holder', 'div', inline.children ?? [])
    return
  }

  for (const unit of units) {
    if (!unit.block) {
      run.push(unit)
      continue
    }

    flush()
    if (unit.tokens[0]?.meta?.isBlock)
      add(unit.tokens[0], unit.tokens.slice(1, -1), unit.tokens.slice(1).at(-1))
    else wrap('kaku_holder', 'div', withSpans([unit]))
  }

  flush()

  function flush(): void {
    let start = 0
    let end = run.length

    while (start < end && isEdge(run[start] as Unit, true)) start++
    while (end > start && isEdge(run[end - 1] as Unit, false)) end--

    if (run.slice(0, start).some(isBreak)) touches = false
    if (start < end) wrap('paragraph', 'p', withSpans(run.slice(start, end)))
    if (run.slice(end).some(isBreak)) touches = false
    run = []
  }

  function wrap(name: string, tag: string, children: Array<Token>): void {
    const [open, close] = [
      new TokenOf(`${name}_open`, tag, 1),
      new TokenOf(`${name}_close`, tag, -1)
    ]
    open.hidden = close.hidden = paragraph.hidden && tag === 'p'
    add(open, children, close)
  }

  /** @param close Missing for an element that has no closing tag. */
  function add(open: Token, children: Array<Token>, close: Token | undefined): void {
    const {level, map} = paragraph
    const content = Object.assign(new TokenOf('inline', '', 0), {
      children: setLevels(children),
      level: level + 1,
      map,
      block: true
    })

    // Rules that only look at this, as the linkifier and the typographer first do, must find all that is there.
    content.content = children.map((child) => child.content).join('')
    tokens.push(Object.assign(open, {level, map, block: true, meta: {...open.meta, touches}}))
    if (close) tokens.push(content, Object.assign(close, {level, block: true}))
    touches = true
  }

  /** The tokens of units, each in a copy of the emphasis that it was in. */
  function withSpans(inside: Array<Unit>): Array<Token> {
    const result: Array<Token> = []
    let open: Span | undefined

    for (const unit of [...inside, {tokens: [], span: undefined}]) {
      const entering: Array<Token> = []
      let span = unit.span

      while (span !== open) {
        if (span && span.depth > (open?.depth ?? 0)) {
          entering.push(copy(span.token, 1))
          span = span.outer
        } else {
          result.push(copy((open as Span).token, -1))
          open = open?.outer
        }
      }

      open = unit.span
      for (const token of [...entering.reverse(), ...unit.tokens]) result.push(token)
    }

    return result
  }

  function copy({type, tag, markup}: Token, nesting: -1 | 1): Token {
    return Object.assign(
      new TokenOf(nesting > 0 ? type : type.replace('open', 'close'), tag, nesting),
      {markup}
    )
  }
}

function toUnits(children: Array<Token>): Array<Unit> {
  const units: Array<Unit> = []
  let span: Span | undefined
  let depth = 0

  for (const token of children) {
    if (depth === 0 && spanType.test(token.type)) {
      span = token.nesting > 0 ? {token, outer: span, depth: (span?.depth ?? 0) + 1} : span?.outer
      continue
    }

    if (depth === 0) units.push({tokens: [], span, block: false})

    const unit = units.at(-1) as Unit
    unit.tokens.push(token)
    unit.block ||= !!token.meta?.isBlock
    depth += token.nesting
  }

  return units
}

function isBreak({tokens}: Unit): boolean {
  return /^(?:hard|soft)break$/.test(tokens[0]?.type ?? '')
}

/** Cut the spaces off one side of a unit, and give whether nothing is left. */
function isEdge(unit: Unit, atStart: boolean): boolean {
  const token = unit.tokens[0] as Token
  if (token.type !== 'text') return isBreak(unit)

  token.content = token.content.replace(atStart ? /^[ \t]+/ : /(?<![ \t])[ \t]+$/, '')
  return !token.content
}
