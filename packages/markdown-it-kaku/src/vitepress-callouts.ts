// In VitePress, a callout gets the tokens of `::: tip`, so that the theme shows it as its own.
import type {Settings} from 'kaku-language'
import {textToken} from './element.js'
import type {CoreState, Token} from './host.js'

/** The nearest container to each kind of callout, where the site has none of that name. */
const nearest: Readonly<Record<string, string>> = {
  note: 'info',
  info: 'info',
  important: 'info',
  tip: 'tip',
  warning: 'warning',
  caution: 'warning',
  danger: 'danger'
}
const titleMark = '\ue000'

type HostRule = (...parameters: Array<unknown>) => string

/** Turn the callouts among some tokens into containers, in place. One that the site declares in `tags` stays. */
export function calloutsToContainers(
  state: CoreState,
  tags: Settings['tags'],
  tokens = state.tokens
): void {
  // From the end, so that new tokens do not move those that are still to come.
  for (let index = tokens.length - 1; index >= 0; index--) {
    const {type, nesting, children} = tokens[index] as Token
    const kind = type.slice('kaku_'.length, -'_open'.length)

    if (children) calloutsToContainers(state, tags, children)
    if (nesting > 0 && type.startsWith('kaku_') && nearest[kind] && tags.get(kind)?.isOurs)
      toContainer(state, tokens, index, kind)
  }
}

function toContainer(state: CoreState, tokens: Array<Token>, start: number, kind: string): void {
  const {renderer, options} = state.md
  const [open, close] = [tokens[start], tokens[endOf(tokens, start)]] as [Token, Token]
  const folds = open.tag === 'details'
  const own = renderer.rules[`container_${kind}_open`] ? kind : nearest[kind]
  const name = folds ? 'details' : own
  const rule = renderer.rules[`container_${name}_open`] as HostRule | undefined
  if (!rule) return

  // The heading is `<div><strong>…</strong></div>`. In a long form, it is in a token of its own.
  const [line, at] = open.block ? [tokens[start + 1]?.children ?? [], 0] : [tokens, start + 1]
  const hasHeading = line[at + 1]?.type === 'kaku_part_open' && line[at + 1]?.tag === 'strong'
  const title = hasHeading ? line.splice(at, endOf(line, at) - at + 1).slice(2, -2) : []
  const isKind =
    title.length === 1 &&
    title[0]?.type === 'text_special' &&
    title[0].content.toLowerCase() === kind
  const body = tokens.slice(start + 1, endOf(tokens, start))

  if (!open.block && body.length > 0 && !body.some(({meta}) => meta?.isBlock)) {
    tokens.splice(start + 1 + body.length, 0, new state.Token('paragraph_close', 'p', -1))
    tokens.splice(start + 1, 0, new state.Token('paragraph_open', 'p', 1))
  }

  open.attrs = open.attrs?.filter(([attribute]) => attribute === 'open') ?? null
  Object.assign(open, {type: `container_${name}_open`, info: name})
  close.type = `container_${name}_close`
  if (title.length === 0 || (isKind && !folds)) return

  // VitePress reads a title from `info` as source. Ours is tokens by now, so they go where it has put a mark.
  open.info = `${name} ${titleMark}`
  const [before, after] = rule([open], 0, options, state.env, renderer).split(titleMark)

  Object.assign(open, {type: 'html_inline', content: before})
  line.splice(at, 0, ...title, textToken(state.Token, 'html_inline', after ?? ''))
}

/** The index of the token that closes the one at `start`. */
function endOf(tokens: Array<Token>, start: number): number {
  let depth = 0

  for (let index = start; index < tokens.length; index++) {
    depth += (tokens[index] as Token).nesting
    if (depth === 0) return index
  }

  return start
}
