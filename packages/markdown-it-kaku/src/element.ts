// Turns the elements that `kaku-language` describes into tokens.
import {
  attributesOf,
  type ConstructType,
  constructTypes,
  type Description,
  describeConstruct,
  type Element,
  isBlockElement,
  isVoid,
  type Settings,
  type Tag
} from 'kaku-language'
import type {Nesting, Token, TokenClass} from './host.js'

/** The element of a construct, with the names of its tokens: their types, less `_open` and `_close`. */
export interface Named {
  root: Element
  rootName: string
  /** The element that has a tag's address, such as the `video` in a `figure`. */
  main?: Element
  mainName?: string
}

/** The name of the tokens of each construct that is no tag: `kaku_task_list` for `kakuTaskList`. */
export const constructNames = Object.fromEntries(
  constructTypes.map((type) => [type, type.replace(/[A-Z]/g, '_$&').toLowerCase()])
) as Readonly<Record<ConstructType, string>>

/** Name the element of a tag. With no description, that of an aside. */
export function nameElement(
  tag: Tag | undefined,
  description: Description | undefined,
  settings: Settings
): Named {
  if (!description)
    return {root: describeConstruct('kakuAside', settings), rootName: constructNames.kakuAside}

  const {root, main, block} = description
  return {root, rootName: block ? 'kaku_figure' : 'kaku_group', main, mainName: `kaku_${tag?.name}`}
}

/**
 * Add the inline tokens of some children of an element.
 *
 * @param fill Adds those of the markup value of a key.
 */
export function pushInline(
  tokens: Array<Token>,
  TokenOf: TokenClass,
  children: Element['children'],
  named: Named,
  fill?: (key: string | undefined) => void
): void {
  for (const child of children) {
    if (typeof child === 'string') {
      // Neither the typographer nor the linkifier touches a token of this type.
      tokens.push(textToken(TokenOf, 'text_special', child))
    } else if ('slot' in child) {
      fill?.(child.slot)
    } else {
      const nesting = isVoid(child) ? 0 : 1
      const open = elementToken(TokenOf, child, named, nesting)

      tokens.push(open)
      if (!nesting) continue

      pushInline(tokens, TokenOf, child.children, named, fill)

      const close = elementToken(TokenOf, child, named, -1)
      // The typographer reads the content of a quote's neighbours. In `alt: A figcaption: "B"`, that must not be `A`.
      if (isBlockElement(child.tagName)) open.content = close.content = '\n'
      tokens.push(close)
    }
  }
}

/** The token that opens or closes an element, or is all of a void one. Links and images are the host's own. */
export function elementToken(
  TokenOf: TokenClass,
  element: Element,
  named: Named,
  nesting: Nesting
): Token {
  const name = nameOf(element, named)
  const token = new TokenOf(typeOf(name, nesting), element.tagName, nesting)

  if (nesting < 0) return token

  for (const {0: attribute, 1: value} of attributesOf(element)) {
    token.attrs ??= []
    token.attrs.push([attribute, value === true ? '' : value])
    if (value === true) token.meta = {flags: [...(token.meta?.flags ?? []), attribute]}
  }

  if (name === 'image') {
    // The host writes `alt` from the token's children, and needs the attribute to be there.
    if (element.properties.alt === undefined) token.attrs?.push(['alt', ''])
    token.content = `${element.properties.alt ?? ''}`
    token.children = [textToken(TokenOf, 'text', token.content)]
  }

  return token
}

export function textToken(TokenOf: TokenClass, type: string, content: string): Token {
  const token = new TokenOf(type, '', 0)
  token.content = content
  return token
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

function typeOf(name: string, nesting: Nesting): string {
  // Most tags are links, and hosts look up a literal type faster than one that was joined.
  if (name === 'link') return nesting > 0 ? 'link_open' : 'link_close'
  return nesting ? name + (nesting > 0 ? '_open' : '_close') : name
}

function nameOf(element: Element, {root, rootName, main, mainName}: Named): string {
  if (element.tagName === 'img' && typeof element.properties.src === 'string') return 'image'
  if (element.tagName === 'a' && typeof element.properties.href === 'string') return 'link'
  return (element === main && mainName) || (element === root ? rootName : 'kaku_part')
}
