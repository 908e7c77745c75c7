// GFM's bare URLs, as micromark reads them:
//
//   email  = atext+ '@' name ('.' name)+       a.b@c.example
//   web    = ('www.' | 'http://' | 'https://') domain path
//   trail  = punctuation that white space, `<` or the end follows; no part of the URL
import type {MarkdownExit} from 'markdown-exit/core'
import type {TextState} from '../text.js'

interface AutolinkState extends TextState {
  /** No web URL starts before this index. It keeps `www.a_www.a_…` linear. */
  refusedUntil?: number
  /** How many `[` have no `]` yet. No URL starts inside them. */
  openBrackets?: number
}

const hint = /www\.|:\/\/|@/gi
const wordCharacter = /[\w+.-]/
const start = /(?<![^ \t\n(*_[\]~])www\.|(?<![a-z])https?:\/\/|(?<![\w+./-])[\w+.-]+@/gi
const email = /(?<![\w+./-])[\w+.-]+@[\w-]*(?:\.(?=[a-z\d])[\w-]+)+/iy
// micromark sees the halves of a character such as an emoji, and takes them for letters.
const webPrefix =
  /https?:\/\/(?=[^\s\p{P}\p{S}\p{Cc}]|[^\0-\uffff])|(?<![^ \t\n(*_[\]~])(?=www\..)/isuy
const domain = /(?:[._]*(?:[^\s\p{P}\p{S}\u{10000}-\u{10ffff}]|[\u{10000}-\u{10ffff}-]))+/uy
const punctuation = /(?:[!"')*,.:;?_~]|&[a-z]+;|](?![\s([]|$))*/iy
const afterTrail = /^[\s<\]]?$/

/** The tokens of each image's alt. That is in brackets too, but the engine reads it with a new state. */
const alts = new WeakSet<object>()

export function autolinks(md: MarkdownExit): void {
  const parse = md.inline.parse.bind(md.inline)
  let depth = 0

  // Only an alt is parsed in the middle of another text.
  md.inline.parse = (source, engine, env, tokens) => {
    if (depth++ > 0) alts.add(tokens)

    try {
      parse(source, engine, env, tokens)
    } finally {
      depth--
    }
  }

  md.inline.ruler.before('text', 'gfm_autolink', autolink)
  md.inline.ruler.push('gfm_brackets', countBrackets)
}

/** The last rule, so it sees only the brackets that are no part of a link. */
function countBrackets(state: AutolinkState, silent: boolean): false {
  const character = silent ? undefined : state.src[state.pos]
  if (character === '[') state.openBrackets = (state.openBrackets ?? 0) + 1
  if (character === ']' && state.openBrackets) state.openBrackets--
  return false
}

function autolink(state: AutolinkState, silent: boolean): boolean {
  const {src, pos} = state
  if (silent || state.openBrackets || state.linkLevel > 0) return false

  state.nextUrl ??= alts.has(state.tokens) ? src.length : -1
  if (state.nextUrl < pos) state.nextUrl = nextStart(src, pos)

  if (state.nextUrl === pos) {
    if (takeUrl(state)) return true
    state.nextUrl = nextStart(src, pos + 1)
  }

  // The rule for escapes would take the `w` of `\www.`.
  if (state.nextUrl !== pos + 1 || !/^\\[a-z\d]/i.test(src.slice(pos, pos + 2))) return false

  state.pending += src[state.pos++]
  return true
}

/** Where the next URL may start, or else the end. `start` is slow, so it skips to the word that has a hint. */
function nextStart(source: string, from: number): number {
  hint.lastIndex = from
  let index = hint.exec(source)?.index
  if (index === undefined) return source.length

  while (index > from && wordCharacter.test(source.charAt(index - 1))) index--
  start.lastIndex = index
  return start.exec(source)?.index ?? source.length
}

function takeUrl(state: AutolinkState): boolean {
  const {src, pos} = state
  const emailEnd = endOf(email, src, pos)
  const isEmail = emailEnd > pos && /[a-z]/i.test(src.charAt(emailEnd - 1))
  if (!isEmail && !hasDomain(state)) return false

  const text = src.slice(pos, isEmail ? emailEnd : webEnd(src, pos))
  const scheme = isEmail ? 'mailto:' : /^w/i.test(text) ? 'http://' : ''

  state.push('link_open', 'a', 1).attrs = [['href', state.md.normalizeLink(scheme + text)]]
  state.push('text', '', 0).content = text
  state.push('link_close', 'a', -1)
  state.pos += text.length
  return true
}

/**
 * Whether a web URL starts here. By GFM's rule, the last two names of its domain may hold no `_`:
 *
 *     www.a_b.c.d    yes: the last two are `c` and `d`
 *     www.a.b_c      no
 *     www.a.b_ c     yes: this `_` is punctuation after the URL, its trail
 *     www.a.b_/c     no: a path follows, so this `_` is of the domain
 */
function hasDomain(state: AutolinkState): boolean {
  const {src, pos, refusedUntil = 0} = state

  webPrefix.lastIndex = pos
  if (pos < refusedUntil || !webPrefix.test(src)) return false

  const end = endOf(domain, src, webPrefix.lastIndex)
  const hasTrail = afterTrail.test(src.charAt(endOf(punctuation, src, end)))
  const name = src.slice(pos, hasTrail ? end : endOf(/[._]*/y, src, end))
  if (!name.split('.').slice(-2).join().includes('_')) return true

  // A URL that starts before this `_` would have it too. Skipping those keeps `www.a_www.a_…` linear.
  state.refusedUntil = pos + name.lastIndexOf('_')
  return false
}

/** A web URL ends at its trail. A `)` that closes a `(` in it starts none: `www.a.b/c_(d)`. */
function webEnd(source: string, from: number): number {
  let open = 0

  for (let end = from; ; ) {
    const after = source[end] === ')' && open > 0 ? end : endOf(punctuation, source, end)
    if (afterTrail.test(source.charAt(after))) return end

    for (const next = Math.max(after, end + 1); end < next; end++) {
      open += Number(source[end] === '(') - Number(source[end] === ')')
    }
  }
}

function endOf(pattern: RegExp, source: string, index: number): number {
  pattern.lastIndex = index
  return pattern.test(source) ? pattern.lastIndex : index
}
