import {isMark, type Outline, outline, type Place, type Settings} from 'kaku-language'
import {textToken} from '../element.js'
import type {CoreState, InlineState, Token} from '../host.js'
import {inlineOf, keyOf, type Origin, pageOf} from '../page.js'

/** Where the text of an inline state stands. */
export interface TextPlace {
  /** How many tags and asides are around it. */
  depth: number
  inLink: boolean
  isParagraph: boolean
  /** The name of the tag that it stands directly in. */
  parent: string | undefined
  origin: Origin | undefined
  /** Where the text starts in its origin. */
  offset: number
  /** The tokens of the paragraph, heading or cell. Missing in the alt of an image. */
  root?: Array<Token> | undefined
}

/** What our rules know of the text that an inline state reads. It is made at the first opener, since most texts have none. */
export interface Text extends TextPlace {
  outline?: Outline | undefined
  /** The end of the last tag that stays text with all that is in it, since it is too deep or in a link. */
  refusedUntil: number
  /** Whether it is the alt of an image. A `]` follows that, so no tag in it ends its line. */
  isLabel?: boolean
  /** The text with a character put before it, so that the rules do not take it for the start of a line. */
  midLine?: string
  /** Where tags with a link start. */
  linkTags?: Set<number>
}

/** A mistyped opener, whose warning waits until it is surely text: the host has reached `at`, or has passed the last character that could start code or a link around it. */
export type Opener = Record<'at' | 'lastHider' | 'open', number>

export interface KakuState extends InlineState {
  kaku?: Text | undefined
  kakuMayHoldTags?: boolean | undefined
  kakuHasWideColon?: boolean | undefined
  /** The mistyped openers that the text has not come to yet. */
  kakuOpeners?: Array<Opener> | undefined
}

/**
 * Add our fields to a state before any is needed, so that all states have them in one order. To the
 * JavaScript engine each order is another shape, and many shapes slow all of the host's rules by a fifth.
 */
export function declareFields(state: KakuState): void {
  state.kaku ??= undefined
  state.kakuMayHoldTags ??= undefined
}

// For each document: the markup value that is being read. The host reads the alt of an image in that
// value with a new state, which finds its place here.
const currentValues = new WeakMap<object, Text | undefined>()

// A value of only these characters holds no syntax, and needs no parser.
const plain = /^(?!.*www\.)[a-z\d ,.'"/?]*$/i

/** What is known of the text that a state reads. It is worked out when it is first asked for. */
export function textOf(state: KakuState): Text {
  if (state.kaku) return state.kaku

  const page = pageOf(state)
  const inline = page && inlineOf(page, state.tokens)
  const around = currentValues.get(keyOf(state))
  const origin = inline ?? around?.origin

  state.kaku = {
    depth: inline?.depth ?? around?.depth ?? 0,
    inLink: !inline && !!around?.inLink,
    isParagraph: !!inline?.isParagraph,
    parent: inline?.parent,
    origin,
    offset: inline ? 0 : Math.max(origin?.text.indexOf(state.src, around?.offset) ?? 0, 0),
    root: inline && state.tokens,
    refusedUntil: 0,
    isLabel: !!page && !inline
  }

  return state.kaku
}

export function outlineOf(state: KakuState, settings: Settings): Outline {
  const text = textOf(state)
  text.outline ??= outline(text.isLabel ? `${state.src}]` : state.src, settings)
  return text.outline
}

/** Read a markup value, and add its tokens. */
export function pushValue(
  tokens: Array<Token>,
  value: string,
  state: Omit<CoreState, 'inlineMode'>,
  place: Omit<TextPlace, 'isParagraph'>
): void {
  const {md, env} = state
  const {depth, inLink, parent, origin, offset, root} = place

  if (plain.test(value)) {
    tokens.push(textToken(state.Token, 'text', value))
    return
  }

  const inner: KakuState = new md.inline.State(value, md, env, [])
  const key = keyOf(state)
  const outer = currentValues.get(key)

  inner.kaku = {depth, inLink, parent, origin, offset, root, isParagraph: false, refusedUntil: 0}
  currentValues.set(key, inner.kaku)
  if (inLink) inner.linkLevel = 1

  try {
    md.inline.tokenize(inner)
    for (const rule of md.inline.ruler2.getRules('')) rule(inner)
  } finally {
    currentValues.set(key, outer)
  }

  for (const token of inner.tokens) tokens.push(token)
}

export function placeOf(state: KakuState, index: number): Place {
  const {depth, isParagraph} = textOf(state)
  const lineStart = lineStartBefore(state.src, index)
  const startsLine = lineStart > 0 || (lineStart === 0 && isParagraph)
  return {depth, inLink: isInLink(state), startsLine}
}

/** Whether this is in a link. The host reads a link's text one level down, with `posMax` at its `]`. */
export function isInLink(state: KakuState): boolean {
  return (
    textOf(state).inLink ||
    (state.level > 0 && state.linkLevel !== 0 && state.src[state.posMax] === ']')
  )
}

/** Where the line starts if only white space or invisible marks stand before `index` on it, else `-1`. */
export function lineStartBefore(source: string, index: number): number {
  let start = index
  while (isMark(source, start - 1)) start--
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--
  return start === 0 || source[start - 1] === '\n' ? start : -1
}
