import type {MarkdownExit, StateInline} from 'markdown-exit/core'
import {textEnd} from '../text.js'

interface LiteralState extends StateInline {
  /** Where the next bare address may start. */
  nextLiteral?: number
}

const start = /(?<![^\s(*_[\]~])www\.|(?<![a-z])https?:\/\/|(?<![\w+./-])[\w+.-]+@/gi
const hint = /www\.|:\/\/|@/i
const email = /[\w+.-]+@[\w-]+(?:\.(?=[a-z\d])[\w-]+)+/iy
const domain = /(?:[^\s\p{P}\p{S}]|[._-]){1,999}/uy
// Punctuation that is no part of an address if nothing else follows it.
const trail = /(?:[!"')*,.:;?_~]|&[a-z]+;|](?![\s([]|$))*/iy

/** GFM's bare addresses. */
export function autolinkLiterals(md: MarkdownExit): void {
  md.inline.ruler.before('text', 'gfm_autolink', literal)
}

function literal(state: LiteralState, silent: boolean): boolean {
  const {src, pos} = state
  if (silent) return false

  state.nextLiteral ??= hint.test(src) ? -1 : src.length

  if (state.nextLiteral < pos) {
    start.lastIndex = pos
    state.nextLiteral = start.exec(src)?.index ?? src.length
  }

  if (state.nextLiteral >= state.posMax || state.linkLevel > 0) return false
  if (state.nextLiteral === pos)
    return takeAddress(state) || (textEnd(src, pos) > pos && takeText(state, pos + 1))
  // The engine's rule for escapes would take the first letter too.
  const isAfterBackslash =
    state.nextLiteral === pos + 1 && /^\\[a-z\d]/i.test(src.slice(pos, pos + 2))
  return (
    (isAfterBackslash || textEnd(src, pos) > state.nextLiteral) &&
    takeText(state, state.nextLiteral)
  )
}

function takeText(state: StateInline, end: number): boolean {
  state.pending += state.src.slice(state.pos, end)
  state.pos = end
  return true
}

function takeAddress(state: StateInline): boolean {
  const {src, pos} = state
  const emailEnd = endOf(email, src, pos)
  const isEmail = emailEnd > pos && /[a-z]/i.test(src.charAt(emailEnd - 1))
  const text = src.slice(pos, isEmail ? emailEnd : webEnd(src, pos))
  if (!text) return false

  const scheme = isEmail ? 'mailto:' : /^w/i.test(text) ? 'http://' : ''

  state.push('link_open', 'a', 1).attrs = [['href', state.md.normalizeLink(scheme + text)]]
  state.push('text', '', 0).content = text
  state.push('link_close', 'a', -1)
  state.pos += text.length
  return true
}

/** Where the web address at `from` ends. That is `from` if it is none. */
function webEnd(source: string, from: number): number {
  const prefix = /^(?:https?:\/\/(?![\s\p{P}\p{S}])|(?=www\..))/isu.exec(
    source.slice(from, from + 10)
  )?.[0]
  if (prefix === undefined) return from

  const domainStart = from + prefix.length
  let open = 0
  let end = domainStart

  while (end < source.length && !/\s/.test(source.charAt(end))) {
    const character = source[end]
    const after = character === ')' && open > 0 ? end : endOf(trail, source, end)

    if (after > end || character === '<' || character === ']') {
      if (/^[\s<\]]?$/.test(source.charAt(after))) break
    }

    if (character === '(') open++
    else if (character === ')') open--
    end = Math.max(after, end + 1)
  }

  const name = source.slice(domainStart, Math.min(endOf(domain, source, domainStart), end))
  return name && !/_[^.]*(?:\.[^.]*)?$/.test(name) ? end : from
}

function endOf(pattern: RegExp, source: string, index: number): number {
  pattern.lastIndex = index
  return pattern.test(source) ? pattern.lastIndex : index
}
