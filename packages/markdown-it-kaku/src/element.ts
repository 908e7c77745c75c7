import {
  attributesOf,
  type ConstructType,
  constructTypes,
  type Element,
  isVoid,
  type Markup
} from 'kaku-language'
import type {BlockState, Nesting, Token, TokenClass} from './host.js'

/** The types of tokens, less `_open` and `_close`, that stand for a construct's own elements. */
export type Names = ReadonlyMap<Element, string>

/** The name of the tokens of each construct that is no tag: `kaku_task_list` for `kakuTaskList`. */
export const constructNames: ReadonlyMap<ConstructType, string> = new Map(
  constructTypes.map((type) => [type, type.replace(/[A-Z]/g, '_$&').toLowerCase()])
)

/** Add the tokens of a child of an element, in text. `fill` adds those of a markup value. */
export function pushInline(
  tokens: Array<Token>,
  TokenOf: TokenClass,
  child: Element['children'][number],
  names: Names,
  fill: (markup: Markup) => void
): void {
  if (typeof child === 'string') {
    tokens.push(literal(TokenOf, child))
  } else if ('slot' in child) {
    fill(child)
  } else if (isVoid(child)) {
    tokens.push(elementToken(TokenOf, child, names, 0))
    for (const inner of child.children) pushInline(tokens, TokenOf, inner, names, fill)
  } else {
    tokens.push(elementToken(TokenOf, child, names, 1))
    for (const inner of child.children) pushInline(tokens, TokenOf, inner, names, fill)
    tokens.push(elementToken(TokenOf, child, names, -1))
  }
}

/** Add the token that opens or closes an element, as a block. */
export function pushSide(
  state: BlockState,
  element: Element,
  names: Names,
  nesting: Nesting
): Token {
  const {type, tag, attrs, meta} = elementToken(state.Token, element, names, nesting)
  const token = state.push(type, tag, nesting)
  token.attrs = attrs
  token.meta = meta
  return token
}

/** Links and images are the host's own tokens wherever they are. */
function elementToken(
  TokenOf: TokenClass,
  element: Element,
  names: Names,
  nesting: Nesting
): Token {
  const {tagName, properties} = element
  const isImage = tagName === 'img' && typeof properties.src === 'string'
  const isLink = tagName === 'a' && typeof properties.href === 'string'
  const name = isImage ? 'image' : isLink ? 'link' : (names.get(element) ?? 'kaku_part')
  const token = new TokenOf(
    nesting ? name + (nesting > 0 ? '_open' : '_close') : name,
    tagName,
    nesting
  )

  if (nesting < 0) return token

  for (const [attribute, value] of attributesOf(element)) {
    token.attrs ??= []
    token.attrs.push([attribute, value === true ? '' : value])
    if (value === true) token.meta = {flags: [...(token.meta?.flags ?? []), attribute]}
  }

  if (isImage) {
    // The host makes the attribute from the children.
    if (properties.alt === undefined) token.attrs?.push(['alt', ''])
    token.content = `${properties.alt ?? ''}`
    token.children = [Object.assign(new TokenOf('text', '', 0), {content: token.content})]
  }

  return token
}

/** Generated words and addresses, which neither the typographer nor the linkifier may touch. */
function literal(TokenOf: TokenClass, content: string): Token {
  const token = new TokenOf('text_special', '', 0)
  token.content = content
  return token
}

/** The names for the elements of a tag. */
export function namesOf(
  name: string,
  {root, main, block}: {root: Element; main: Element; block: boolean}
): Names {
  return new Map<Element, string>()
    .set(root, block ? 'kaku_figure' : 'kaku_group')
    .set(main, `kaku_${name}`)
}

/** The name for the element of any other construct. */
export function namesOfConstruct(type: ConstructType, root: Element): Names {
  return new Map([[root, constructNames.get(type) as string]])
}

/** Give tokens the levels that their nesting implies. */
export function setLevels(tokens: Array<Token>): Array<Token> {
  let level = 0

  for (const token of tokens) {
    if (token.nesting < 0) level--
    token.level = level
    if (token.nesting > 0) level++
  }

  return tokens
}
