import {type Outline, outline, type Settings} from 'kaku-language'
import type {CoreState, InlineState, Token} from '../host.js'
import {inlineOf, keyOf, type Origin, pageOf} from '../page.js'

/** Where the text of an inline state stands. */
export interface Whereabouts {
  depth: number
  inLink: boolean
  isParagraph: boolean
  origin: Origin | undefined
  /** Of the text in its origin. */
  offset: number
  /** The tokens of the paragraph, heading or cell. Missing in the alt of an image. */
  root: Array<Token> | undefined
}

/** What is known of a text. Most have no Kaku, and so need none of it. */
export interface Text extends Whereabouts {
  outline?: Outline | undefined
  /** Up to this index, everything is inside a refused tag. */
  refusedUntil: number
  /** Whether it is the alt of an image, whose last line goes on with a bracket. */
  isLabel?: boolean
  /** Where tags with a link start. */
  linkTags?: Set<number>
}

export interface KakuState extends InlineState {
  kaku?: Text
  kakuMayHoldTags?: boolean
}

// A value, or the alt of an image in it, is read while the text around it waits.
const waiting = new WeakMap<object, Text | undefined>()

// Only where a rule of the host can start does a value need its parser.
const plain = /^[a-z\d ,'()/?]*$/i

export function textOf(state: KakuState): Text {
  if (state.kaku) return state.kaku

  const page = pageOf(state)
  const inline = page && inlineOf(page, state.tokens)
  const around = waiting.get(keyOf(state))
  const origin = inline ?? around?.origin

  state.kaku = {
    depth: inline?.depth ?? around?.depth ?? 0,
    inLink: !inline && !!around?.inLink,
    isParagraph: !!inline?.isParagraph,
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
  where: Whereabouts
): void {
  const {md, env} = state

  if (plain.test(value)) {
    const token = new state.Token('text', '', 0)
    token.content = value
    tokens.push(token)
    return
  }

  const inner: KakuState = new md.inline.State(value, md, env, [])
  const key = keyOf(state)
  const outer = waiting.get(key)

  inner.kaku = {...where, refusedUntil: 0}
  waiting.set(key, inner.kaku)
  inner.linkLevel = where.inLink ? 1 : 0

  try {
    md.inline.tokenize(inner)
    for (const rule of md.inline.ruler2.getRules('')) rule(inner)
  } finally {
    waiting.set(key, outer)
  }

  for (const token of inner.tokens) tokens.push(token)
}
