import {readTildes, type Tildes} from 'kaku-language'
import type {Delimiter, InlineRule, InlineState, MarkdownIt, Token} from '../host.js'

interface TildeState extends InlineState {
  kakuTildes?: Map<Token, Tildes>
}

const tilde = 126
const letter = 97

/**
 * One or two tildes, which pair up as in GFM.
 *
 * @param knowsRanges Whether a single `~` between digits is text.
 */
export function tildes(knowsRanges: boolean): InlineRule {
  return (state: TildeState, silent) => {
    const {src, pos} = state
    if (silent || src.charCodeAt(pos) !== tilde) return false

    let end = pos + 1
    while (src.charCodeAt(end) === tilde) end++

    // `readTildes` spares a range such as `1~2`. To turn that off, give it a letter in the place of the digit.
    const before =
      !knowsRanges && /\d/.test(src.charAt(pos - 1)) ? letter : src.charCodeAt(pos - 1) || 0
    const reading = readTildes(before, end - pos, src.charCodeAt(end) || 0)

    if (reading) {
      const token = state.push('text', '', 0)
      token.content = src.slice(pos, end)
      state.kakuTildes ??= new Map()
      state.kakuTildes.set(token, reading)
    } else {
      state.pending += src.slice(pos, end)
    }

    state.pos = end
    return true
  }
}

/**
 * Add the rules that pair tildes. Where tildes and emphasis cross, as in `~a _b~ c_`, micromark pairs
 * the kind that comes first in the text, and in a link the tildes. So tildes pair before emphasis or after it.
 */
export function addPairing({inline: {ruler2}}: MarkdownIt): void {
  if (ruler2.__rules__.some(({name}) => name === 'kaku_strikethrough')) return

  ruler2.before('balance_pairs', 'kaku_strikethrough', (state: TildeState) => {
    if (!state.kakuTildes) return

    const lists = [
      state.delimiters,
      ...state.tokens_meta.flatMap((meta) => (meta ? [meta.delimiters] : []))
    ]
    const firstTilde = state.tokens.findIndex((token) => state.kakuTildes?.has(token))

    pair(state, lists.some(([first]) => first && first.token < firstTilde) ? 1 : 0)
    separate(state, lists)
  })

  ruler2.after('emphasis', 'kaku_strikethrough', (state: TildeState) => {
    if (state.kakuTildes) pair(state, 0)
  })
}

/** Pair the tildes that stand in the same element, from this depth down. */
function pair({tokens, kakuTildes}: TildeState, fromDepth: number): void {
  // In each open element: the indices of the openers of one and of two tildes.
  const scopes: Array<Array<Array<number>>> = [[[], []]]

  for (const [index, token] of tokens.entries()) {
    if (token.nesting > 0) scopes.push([[], []])
    else if (token.nesting < 0 && scopes.length > 1) scopes.pop()

    const reading = scopes.length > fromDepth && kakuTildes?.get(token)
    if (!reading) continue

    const openers = scopes.at(-1) as Array<Array<number>>
    const own = openers[token.content.length - 1] as Array<number>
    const open = reading.closes ? own.pop() : undefined

    if (open === undefined) {
      if (reading.opens) own.push(index)
      continue
    }

    const shared = {tag: 'del', markup: token.content, content: ''}

    for (const list of openers) while (Number(list.at(-1)) > open) list.pop()
    kakuTildes?.delete(Object.assign(tokens[open] as Token, shared, {type: 's_open', nesting: 1}))
    kakuTildes?.delete(Object.assign(token, shared, {type: 's_close', nesting: -1}))
  }
}

/** Give the emphasis markers in each strikethrough a list of their own, so that none pairs across its edge. */
function separate(state: InlineState, lists: Array<Array<Delimiter>>): void {
  const byToken = new Map(
    lists.flatMap((list) => list.splice(0)).map((delimiter) => [delimiter.token, delimiter])
  )
  const open = [state.delimiters]

  for (const [index, {nesting}] of state.tokens.entries()) {
    const delimiter = byToken.get(index)

    if (delimiter) open.at(-1)?.push(delimiter)
    if (nesting < 0 && open.length > 1)
      state.tokens_meta.push({delimiters: open.pop() as Array<Delimiter>})
    if (nesting > 0) open.push([])
  }
}
