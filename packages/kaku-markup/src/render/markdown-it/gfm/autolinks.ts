import type {MarkdownExit, StateInline} from 'markdown-exit/core'
import {textEnd} from '../text.js'

interface LiteralState extends StateInline {
  /** Where the next bare address may start. */
  nextLiteral?: number
  /** The last domain that was read. Each `www.` in `www.a_www.a_…` would otherwise read it again. */
  domain?: Domain
}

interface Domain {
  start: number
  end: number
  /** The index of the last underscore in its last two parts, or `-1`. GFM allows none there. */
  underscore: number
}

const start = /(?<![^\s(*_[\]~])www\.|(?<![a-z])https?:\/\/|(?<![\w+./-])[\w+.-]+@/gi
const hint = /www\.|:\/\/|@/i
const email = /[\w+.-]+@[\w-]+(?:\.(?=[a-z\d])[\w-]+)+/iy
const notDomain = /(?![._-])[\s\p{P}\p{S}]|$/gu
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

function takeAddress(state: LiteralState): boolean {
  const {src, pos} = state
  const emailEnd = endOf(email, src, pos)
  const isEmail = emailEnd > pos && /[a-z]/i.test(src.charAt(emailEnd - 1))
  const text = src.slice(pos, isEmail ? emailEnd : webEnd(state, pos))
  if (!text) return false

  const scheme = isEmail ? 'mailto:' : /^w/i.test(text) ? 'http://' : ''

  state.push('link_open', 'a', 1).attrs = [['href', state.md.normalizeLink(scheme + text)]]
  state.push('text', '', 0).content = text
  state.push('link_close', 'a', -1)
  state.pos += text.length
  return true
}

/** Where the web address at `from` ends. That is `from` if it is none. */
function webEnd(state: LiteralState, from: number): number {
  const source = state.src
  const prefix = /^(?:https?:\/\/(?![\s\p{P}\p{S}])|(?=www\..))/isu.exec(
    source.slice(from, from + 10)
  )?.[0]
  if (prefix === undefined) return from

  const domainStart = from + prefix.length
  const known = state.domain
  const domain =
    known && known.start <= domainStart && domainStart < known.end
      ? known
      : domainAt(source, domainStart)
  let open = 0
  let {end} = domain

  state.domain = domain
  if (end === domainStart || domain.underscore >= domainStart) return from

  while (end < source.length && !/\s/.test(source.charAt(end))) {
    const character = source[end]
    const after = character === ')' && open > 0 ? end : endOf(trail, source, end)

    if (after > end || character === '<' || character === ']') {
      if (endsAddress(source, after)) break
    }

    if (character === '(') open++
    else if (character === ')') open--
    end = Math.max(after, end + 1)
  }

  return end
}

function domainAt(source: string, start: number): Domain {
  notDomain.lastIndex = start
  let end = notDomain.exec(source)?.index as number

  // The last dot of `www.a.example.` ends the sentence.
  if (endsAddress(source, endOf(trail, source, end)))
    while (end > start && '._'.includes(source.charAt(end - 1))) end--

  const name = source.slice(start, end)
  const underscore = name.lastIndexOf('_')
  const isInLastTwoParts = underscore > name.lastIndexOf('.', name.lastIndexOf('.') - 1)
  return {start, end, underscore: isInLastTwoParts ? start + underscore : -1}
}

function endsAddress(source: string, index: number): boolean {
  return /^[\s<\]]?$/.test(source.charAt(index))
}

function endOf(pattern: RegExp, source: string, index: number): number {
  pattern.lastIndex = index
  return pattern.test(source) ? pattern.lastIndex : index
}
