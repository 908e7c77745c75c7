import {
  isEscaped,
  labelAt,
  type Reading,
  readAside,
  readPlainTag,
  readTag,
  type Settings,
  warningsOf
} from 'kaku-language'
import {nameElement, pushInline} from '../element.js'
import type {InlineRule, Token} from '../host.js'
import {pageOf} from '../page.js'
import {wantsWarnings, warn} from '../warnings.js'
import {
  isInLink,
  type KakuState,
  lineStartBefore,
  outlineOf,
  placeOf,
  pushValue,
  textOf
} from './text.js'
import {warnAt} from './typos.js'

const leftParenthesis = 40
const colon = 58
const fullWidthColon = 0xff1a
const lessThan = 60
const leftCurlyBrace = 123

/** `(name: value key: value)`. The host's text rule runs over a `(`, and stops at the colon. */
export function tag(settings: Settings): InlineRule {
  // How far back the `(` can be: a name, and the marks and spaces that may stand around it.
  const longest = 28 + Math.max(...[...settings.tags.keys()].map(({length}) => length))

  return (state, silent) => {
    const {src, pos} = state
    const code = src.charCodeAt(pos)
    if (code !== colon && code !== fullWidthColon) return false

    let open = pos - 1
    while (open > pos - longest && open > 0 && src.charCodeAt(open) !== leftParenthesis) open--
    if (src[open] !== '(' || isEscaped(src, open)) return false
    // Another rule has taken the `(`, so it is no longer among the pending text.
    if (!silent && state.pending.length < pos - open) return false

    const isOpener = settings.tags.has(src.slice(open + 1, pos)) || isLooseOpener(src, open, pos)
    return isOpener && takeTag(state, open, silent, settings)
  }

  /** Whether `(Link :`, or another such spelling, ends at the colon. */
  function isLooseOpener(source: string, open: number, end: number): boolean {
    const label = labelAt(source, open + 1)
    return label?.end === end + 1 && settings.tags.has(label.name.toLowerCase())
  }
}

/** Read the tag whose `(` is at `open`, and give whether it was taken. Prose may get a warning. */
function takeTag(state: KakuState, open: number, silent: boolean, settings: Settings): boolean {
  const text = textOf(state)
  if (open < text.refusedUntil) return false

  const place = placeOf(state, open)
  const reading =
    readPlainTag(state.src, open, place, settings) ??
    readTag(outlineOf(state, settings), open, place)

  if (!reading) {
    if (!silent && wantsWarnings(state)) warnAt(state, open, settings)
    return false
  }

  if (reading.description?.hasLink && silent) {
    text.linkTags ??= new Set()
    text.linkTags.add(open)
  }

  if (!silent && (reading.fault === 'tooDeep' || reading.fault === 'nestedLink'))
    text.refusedUntil = reading.end
  return take(state, reading, silent, settings)
}

/** `< text >` and `{ text }`. */
export function aside(settings: Settings): InlineRule {
  return (state, silent) => {
    const {src, pos} = state
    const code = src.charCodeAt(pos)
    if ((code !== lessThan && code !== leftCurlyBrace) || lineStartBefore(src, pos) < 0)
      return false

    const reading = readAside(outlineOf(state, settings), pos, placeOf(state, pos))
    return !!reading && take(state, reading, silent, settings)
  }
}

/** Make the tokens and warnings of a reading, and go past it unless it stays text. */
function take(state: KakuState, reading: Reading, silent: boolean, settings: Settings): boolean {
  const isConstruct = reading.pieces.length > 0 && reading.end <= state.posMax

  // Free this text's outline if the tag fills most of the text. Its values get outlines of their own, and deep nesting would hold them all.
  if (isConstruct && reading.end - reading.start > state.src.length / 2)
    textOf(state).outline = undefined

  if (!silent && wantsWarnings(state)) {
    const {origin, offset, parent = ''} = textOf(state)

    for (const warning of warningsOf(reading, settings, parent))
      if (origin) warn(state, origin, offset + (warning.start ?? reading.start), warning)
  }

  if (isConstruct && !silent) pushConstruct(state, reading, settings)
  if (isConstruct) state.pos = reading.end
  return isConstruct
}

/** Add the tokens of a tag or aside. If it is a block, note that its paragraph has to be split. */
function pushConstruct(
  state: KakuState,
  {start, pieces, tag, description}: Reading,
  settings: Settings
): void {
  const {tokens} = state
  const {depth, origin, offset, root} = textOf(state)
  const named = nameElement(tag, description, settings)
  const inLink = isInLink(state)

  // The host has already taken `(name` for text.
  if (start < state.pos) state.pending = state.pending.slice(0, start - state.pos)
  if (state.pending) state.pushPending()

  const first = tokens.length

  pushInline(tokens, state.Token, [named.root], named, (slot) => {
    const piece = pieces.find(({type, key}) => type === 'markup' && key === slot)
    if (!piece) return

    pushValue(tokens, state.src.slice(piece.start, piece.end), state, {
      depth: depth + 1,
      parent: tag?.name,
      inLink: inLink || !!description?.linked.includes(slot),
      origin,
      offset: offset + piece.start,
      root
    })
  })

  if (description && !description.block) return

  const opener = tokens[first] as Token
  opener.meta = {...opener.meta, isBlock: true}
  if (root) pageOf(state)?.holders.add(root)
}
