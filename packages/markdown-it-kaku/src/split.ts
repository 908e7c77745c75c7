import {type ParagraphPart, splitParagraph, withoutMarks} from 'kaku-language'
import {setLevels, textToken} from './element.js'
import type {CoreState, Token} from './host.js'
import {hasRule} from './neighbours.js'

/** A token with all that is in it, or one side of a span. */
interface Part extends ParagraphPart {
  token: Token
  tokens: Array<Token>
}

const attributes = /^\{\s*(?:[.#]|[\w-]+=)[^{}]+\}/
const spanType = /^(?:em|s|strong)_(?:open|close)$/

/** Split each paragraph whose children are in `holders` around its blocks. */
export function splitParagraphs(state: CoreState, holders: Set<Array<Token>>): void {
  const given = state.tokens.splice(0)
  const hasAttrs = hasRule(state.md.core.ruler, /^curly_attributes$/)

  for (let index = 0; index < given.length; index++) {
    const token = given[index] as Token
    const children = token.type === 'paragraph_open' && given[index + 1]?.children

    if (children && holders.has(children)) {
      split(state, token, hasAttrs ? moveAttributes(state, children) : children)

      // markdown-it-footnote has put its link back at the end of the paragraph, if it ran first.
      for (index += 2; given[index]?.type !== 'paragraph_close'; index++) {
        const isInText = state.tokens.at(-1)?.type === 'paragraph_close'
        state.tokens.splice(state.tokens.length - Number(isInText), 0, given[index] as Token)
      }
    } else {
      state.tokens.push(token)
    }
  }
}

function split(state: CoreState, {level, map, hidden}: Token, children: Array<Token>): void {
  let touches = false

  for (const {type, parts} of splitParagraph(toParts(children), trim)) {
    const tokens: Array<Token> = []

    for (const {opens, part, closes} of parts) {
      for (const {token} of opens) tokens.push(sideOf(token, 1))
      for (const token of part.tokens) tokens.push(token)
      for (const {token} of closes) tokens.push(sideOf(token, -1))
    }

    if (type === 'space') touches &&= !tokens.some(isBreak)
    else if (type === 'block') add(tokens.shift() as Token, tokens.pop(), tokens)
    else {
      const [name, tag] = type === 'holder' ? ['kaku_holder', 'div'] : ['paragraph', 'p']
      const open = new state.Token(`${name}_open`, tag, 1)
      open.hidden = hidden && tag === 'p'
      add(open, sideOf(open, -1), tokens)
    }
  }

  /** @param close Missing for an element that has no closing tag. */
  function add(open: Token, close: Token | undefined, inside: Array<Token>): void {
    const inline = new state.Token('inline', '', 0)

    inline.children = setLevels(inside)
    // The linkifier and the typographer skip a token whose `content` has nothing for them.
    for (const child of inside) inline.content += child.content
    open.meta = {...open.meta, touches}
    open.map = inline.map = map

    for (const token of close ? [open, inline, close] : [open]) {
      token.level = token === inline ? level + 1 : level
      token.block = true
      state.tokens.push(token)
    }

    touches = true
  }

  /** A new token that opens or closes the same element as `open`. */
  function sideOf({type, tag, markup, hidden}: Token, nesting: -1 | 1): Token {
    const side = new state.Token(nesting > 0 ? type : type.replace('open', 'close'), tag, nesting)
    return Object.assign(side, {markup, hidden})
  }
}

/**
 * markdown-it-attrs reads `{.wide}` at the end of a block's text. So where that directly follows a
 * block, as in `(quote: a){.wide}`, move it inside.
 */
function moveAttributes(state: CoreState, children: Array<Token>): Array<Token> {
  return toParts(children).flatMap(({role, tokens}, index, parts) => {
    const next = parts[index + 1]?.token
    const typed = role === 'block' && next?.type === 'text' && attributes.exec(next.content)?.[0]
    if (!typed || tokens.length < 2) return tokens

    next.content = next.content.slice(typed.length)
    return tokens.toSpliced(-1, 0, textToken(state.Token, 'text', ` ${typed}`))
  })
}

function toParts(children: Array<Token>): Array<Part> {
  const parts: Array<Part> = []
  let depth = 0

  for (const token of children) {
    const html = token.type === 'html_inline' ? token.content : undefined
    if (depth === 0) parts.push({role: 'inline', html, token, tokens: []})

    const part = parts.at(-1) as Part
    part.tokens.push(token)
    if (token.meta?.isBlock && part.role === 'inline') part.role = depth ? 'holdsBlock' : 'block'
    if (depth || !spanType.test(token.type)) depth += token.nesting
    else part.role = token.nesting > 0 ? 'opensSpan' : 'closesSpan'
  }

  return parts
}

function isBreak({type}: Token): boolean {
  return type === 'softbreak' || type === 'hardbreak'
}

function trim({token}: Part, side: 'end' | 'start'): boolean {
  if (token.type !== 'text') return isBreak(token)

  token.content = token.content.replace(
    side === 'start' ? /^[ \t\n]+/ : /(?<![ \t\n])[ \t\n]+$/,
    ''
  )
  return !/[^ \t\n]/.test(withoutMarks(token.content))
}
