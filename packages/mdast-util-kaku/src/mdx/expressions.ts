// `(image: {logo} alt: {title})`. A tag's `element` gets a placeholder for each expression, and each
// place in its nodes that has the placeholder then gets the expression.
import {placeholders, type Settings, withPlaceholders} from 'kaku-language'
import type {Node, Nodes, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {TokenReading} from 'micromark-extension-kaku'
import {kakuRole} from '../tree/roles.js'
import type {LooseNode} from '../types.js'
import {type Code, codeValue, elementOf, type ParseCode, styleOf, toJsx} from './jsx.js'

/** A value that is an expression. */
export interface Expression {
  key: string | undefined
  /** What stands between its braces. */
  source: string
  /** The digits that stand for it in the nodes. */
  placeholder: string
  position: Node['position']
}

/** An extension for mdast-util-from-markdown that puts the placeholders in, and notes the expressions of each tag on its node. */
export function expressionsFromMarkdown(): Extension {
  let count = 0

  return {exit: {kakuOpener: note}}

  function note(this: CompileContext, token: Token): undefined {
    const typed = token._kaku?.reading.syntax
    if (!typed?.expressions) return

    const own = token._kaku as TokenReading
    const syntax = withPlaceholders(typed, count)
    const kakuExpressions = typed.values
      .filter(({key}) => typed.expressions?.includes(key))
      .map(({key, text, start}) => ({
        key,
        source: text.slice(1, -1).replaceAll('\0', ''),
        placeholder: key ? syntax.attributes[key] : syntax.value,
        position: {start: own.locate(start), end: own.locate(start + text.length)}
      }))

    count += kakuExpressions.length
    own.reading = {...own.reading, syntax}
    Object.assign(this.stack.at(-1) as object, {data: {kakuExpressions}})
  }
}

/** The expressions of the tag whose outermost node this is. */
export function expressionsOf(node: LooseNode): Array<Expression> {
  return (node.data as {kakuExpressions?: Array<Expression>} | undefined)?.kakuExpressions ?? []
}

/**
 * Put the expressions of a tree in their places. Each element that has one in an attribute becomes JSX.
 * Tags with a `component` are left to `componentsToJsx`.
 *
 * @returns The nodes that have become JSX.
 */
export function withExpressions(
  tree: Root,
  {tags}: Settings,
  {parse, attributeNames}: {parse?: ParseCode | undefined; attributeNames?: 'html' | 'react'} = {}
): Array<Nodes> {
  const known = new Map<string, Expression>()
  const made = new Set<LooseNode>()

  visit(tree as LooseNode)
  return [...made] as Array<Nodes>

  function visit(node: LooseNode): void {
    const {name = ''} = node.data?.kaku ?? node
    const main = (node.children?.[0] ?? {}) as LooseNode
    const isComponent = tags.get(name || (main.data?.kaku ?? main).name || '')?.component

    for (const one of isComponent ? [] : expressionsOf(node)) known.set(one.placeholder, one)
    for (const child of node.children ?? []) visit(child as LooseNode)
    // MDX unwraps a paragraph that holds only JSX, so add an empty label: the `<p>` then stays, as it does without MDX.
    if (node.type === 'paragraph' && node.children?.some((child) => made.has(child as LooseNode)))
      node.children.push({type: 'kakuLabel', value: ''})
    if (known.size === 0) return

    // The text of `(link: {url})`, and what an element makes of a string, as in `(kbd: {key})`.
    const shown = (node.type === 'kakuLabel' || node.type === 'text') && codeFor(`${node.value}`)

    if (shown) Object.assign(node, shown, {type: 'mdxTextExpression'})
    else if (kakuRole(node) || node.data?.kaku) setAttributes(node)
  }

  function setAttributes(node: LooseNode): void {
    const code: Record<string, Code | undefined> = {}

    for (const [name, value] of Object.entries(elementOf(node).properties)) {
      const isObject = name === 'style' && attributeNames !== 'html' && `${value}`.includes(':')
      const found = codeFor([value].flat().join(' '), isObject ? styleSource : sourceOf)
      if (found) code[name] = found
    }

    // The type of a video is guessed from its file's name, which is not known yet.
    if (code.src) code.type = undefined
    if (Object.keys(code).length === 0) return

    toJsx(node as Nodes, code, attributeNames)
    made.add(node)
  }

  function codeFor(text: string, write = sourceOf): Code | undefined {
    const first = text
      .split(placeholders)
      .map((part) => known.get(part))
      .find(Boolean)
    return first && codeValue(write(text), first, parse)
  }

  /** `logo` for a placeholder alone, and `"mailto:" + (to) + ""` for one in a text. */
  function sourceOf(text: string): string {
    const codeOf = (part: string): string =>
      known.has(part) ? `(${known.get(part)?.source}\n)` : JSON.stringify(part)
    return known.get(text)?.source ?? text.split(placeholders).map(codeOf).join(' + ')
  }

  function styleSource(css: string): string {
    return `{${Object.entries(styleOf(css)).map(([name, value]) => `${JSON.stringify(name)}: (${sourceOf(value)}\n)`)}}`
  }
}
