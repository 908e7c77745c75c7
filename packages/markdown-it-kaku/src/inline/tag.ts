import {
  describeConstruct,
  outline,
  type Place,
  type Reading,
  readAside,
  readTag,
  type Settings,
  tagAt,
  warningsAt,
  warningsOf
} from 'kaku-language'
import {namesOf, namesOfConstruct, pushInline} from '../element.js'
import type {InlineRule, Token} from '../host.js'
import {pageOf} from '../page.js'
import {wantsWarnings, warn} from '../warnings.js'
import {type KakuState, outlineOf, pushValue, textOf} from './text.js'

const colon = 58
const lessThan = 60
const leftCurlyBrace = 123
// With what follows, which tells whether the tag ends its line.
const simpleRest = /[^()\\`]*\)[ \t]*.?/sy

/** `(name: value key: value)`. The host's text rule runs over a `(`, and stops at the colon. */
export function tag(settings: Settings): InlineRule {
  // With its parenthesis, a letter too many and a space.
  const longest = 3 + Math.max(...[...settings.tags.keys()].map(({length}) => length))

  return (state, silent) => {
    const {src, pos} = state
    if (src.charCodeAt(pos) !== colon) return false

    let open = pos - 1
    while (open > pos - longest && open > 0 && src[open] !== '(') open--
    if (src[open] !== '(' || src.indexOf(':', open) < pos || isEscaped(src, open)) return false
    if (!silent && state.pending.length < pos - open) return false
    if (!tagAt(src, open, settings)) return isText(state, open, silent, settings)

    const text = textOf(state)
    if (open < text.refusedUntil) return false

    // Most tags end at their first `)`, and then need no outline of all the text.
    simpleRest.lastIndex = pos
    const isSimple = !text.outline && simpleRest.test(src)
    const base = isSimple ? open : 0
    const slice = isSimple && src.slice(open, simpleRest.lastIndex) + (text.isLabel ? ']' : '')
    const reading = readTag(
      slice ? outline(slice, settings) : outlineOf(state, settings),
      open - base,
      placeOf(state, open)
    )
    if (!reading) return isText(state, open, silent, settings)

    if (reading.description?.hasLink && silent) {
      text.linkTags ??= new Set()
      text.linkTags.add(open)
    }

    if (!silent && (reading.fault === 'tooDeep' || reading.fault === 'nestedLink'))
      text.refusedUntil = base + reading.end
    return take(state, reading, base, silent, settings)
  }
}

/** Warn if a parenthesis that opens no tag was meant to. */
function isText(state: KakuState, open: number, silent: boolean, settings: Settings): false {
  const page = pageOf(state)
  if (silent || !wantsWarnings(page)) return false

  for (const warning of warningsAt(state.src, open, settings)) {
    const {origin, offset, isLabel} = textOf(state)
    if (origin && !isLabel) warn(page, warning, origin, offset + (warning.start ?? open))
  }

  return false
}

/** `< text >` and `{ text }`. */
export function aside(settings: Settings): InlineRule {
  return (state, silent) => {
    const {src, pos} = state
    const code = src.charCodeAt(pos)
    if ((code !== lessThan && code !== leftCurlyBrace) || lineStartBefore(src, pos) < 0)
      return false

    const reading = readAside(outlineOf(state, settings), pos, placeOf(state, pos))
    return !!reading && take(state, reading, 0, silent, settings)
  }
}

/**
 * Make the tokens and warnings of a reading, and go past it unless it stays text.
 *
 * @param base Where in the text its indices count from.
 */
function take(
  state: KakuState,
  reading: Reading,
  base: number,
  silent: boolean,
  settings: Settings
): boolean {
  const isConstruct = reading.pieces.length > 0 && base + reading.end <= state.posMax

  // Kept at each level of nesting, the outlines of a huge text would fill the memory.
  if (isConstruct && reading.end - reading.start > state.src.length / 2)
    textOf(state).outline = undefined

  if (!silent) {
    const page = pageOf(state)
    const {origin, offset, root} = textOf(state)

    if (origin && wantsWarnings(page)) {
      for (const warning of warningsOf(reading, settings))
        warn(page, warning, origin, offset + base + (warning.start ?? reading.start))
    }

    if (isConstruct && pushConstruct(state, reading, base, settings) && root)
      page?.holders.add(root)
  }

  if (isConstruct) state.pos = base + reading.end
  return isConstruct
}

/** @returns Whether it is a block. */
function pushConstruct(
  state: KakuState,
  {start, pieces, tag, description}: Reading,
  base: number,
  settings: Settings
): boolean {
  const {tokens} = state
  const {depth, origin, offset, root} = textOf(state)
  const element = description?.root ?? describeConstruct('kakuAside', settings)
  const names =
    tag && description ? namesOf(tag.name, description) : namesOfConstruct('kakuAside', element)
  const inLink = isInLink(state)
  const isBlock = description?.block ?? true

  if (base + start < state.pos) state.pending = state.pending.slice(0, base + start - state.pos)
  if (state.pending) state.pushPending()

  const first = tokens.length

  pushInline(tokens, state.Token, element, names, ({slot}) => {
    const piece = pieces.find(({type, key}) => type === 'markup' && key === slot)
    if (!piece) return

    pushValue(tokens, state.src.slice(base + piece.start, base + piece.end), state, {
      depth: depth + 1,
      inLink: inLink || !!description?.linked.includes(slot),
      isParagraph: false,
      origin,
      offset: offset + base + piece.start,
      root
    })
  })

  const opener = tokens[first] as Token
  if (isBlock) opener.meta = {...opener.meta, isBlock}
  return isBlock
}

function placeOf(state: KakuState, index: number): Place {
  const {depth, isParagraph} = textOf(state)
  const lineStart = lineStartBefore(state.src, index)
  return {
    depth,
    inLink: isInLink(state),
    startsLine: lineStart > 0 || (lineStart === 0 && isParagraph)
  }
}

/** The host reads the text of a link in place, one level down and up to its bracket. */
function isInLink(state: KakuState): boolean {
  return (
    textOf(state).inLink ||
    (state.level > 0 && state.linkLevel > 0 && state.src[state.posMax] === ']')
  )
}

/** Where the line starts if only white space stands before `index` on it, else `-1`. */
function lineStartBefore(source: string, index: number): number {
  let start = index
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--
  return start === 0 || source[start - 1] === '\n' ? start : -1
}

function isEscaped(source: string, index: number): boolean {
  let start = index
  while (source[start - 1] === '\\') start--
  return (index - start) % 2 === 1
}
