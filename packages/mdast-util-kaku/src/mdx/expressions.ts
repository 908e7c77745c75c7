// `(image: {logo} alt: {title})`. The parser reads such a value as plain text, so the nodes have the text
// `{logo}`, or `%7Blogo%7D` in a URL. Here each place that has it gets the expression.
import {isExpression, type Settings, safeAddress} from 'kaku-language'
import type {Nodes, Root, RootContent} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {TokenReading} from 'micromark-extension-kaku'
import {isPart, kakuRole} from '../tree/roles.js'
import type {LooseNode} from '../types.js'
import {type Code, codeValue, elementOf, type ParseCode, toJsx} from './jsx.js'

/** A value that is an expression. */
export interface Expression {
  key: string | undefined
  /** What stands between its braces. */
  source: string
  /** The texts that it has become in the nodes. */
  texts: Array<string>
}

/** Nodes do not tell `{a}` from an escaped `\{a}`, so the node of a tag has its expressions in `data`. */
interface Noted {
  kakuExpressions?: Array<Expression>
}

/** An extension for mdast-util-from-markdown that notes the expressions of each tag on its node. */
export function expressionsFromMarkdown(): Extension {
  return {exit: {kakuOpener: note}}

  function note(this: CompileContext, {_kaku}: Token): undefined {
    const {syntax} = (_kaku as TokenReading | undefined)?.reading ?? {}
    const found = (syntax?.values ?? []).flatMap(({key, text}) => {
      const value = key ? syntax?.attributes[key] : syntax?.value
      if (!syntax || typeof value !== 'string' || !value || !isExpression(text, syntax.foreign))
        return []

      const texts = [value, safeAddress(value, {allowDangerousProtocol: true})]
      return {key, source: text.slice(1, -1).replaceAll('\0', ''), texts}
    })

    if (found.length > 0)
      Object.assign(this.stack.at(-1) as object, {data: {kakuExpressions: found}})
  }
}

/** The expressions of the tag whose outermost node this is. */
export function expressionsOf(node: LooseNode): Array<Expression> {
  return (node.data as Noted | undefined)?.kakuExpressions ?? []
}

/** The expressions of the tags in a tree that was parsed with `expressionsFromMarkdown`, by the offset of each tag. */
export function expressionsIn(
  tree: object,
  found = new Map<number, Array<Expression>>()
): Map<number, Array<Expression>> {
  const node = tree as LooseNode

  if (expressionsOf(node).length > 0)
    found.set(Number(node.position?.start.offset), expressionsOf(node))
  for (const child of node.children ?? []) expressionsIn(child, found)
  return found
}

/**
 * Put the expressions of a tree in their places. Each element that has one in an attribute becomes JSX.
 * Tags with a `component` are left to `componentsToJsx`.
 *
 * @returns The nodes that have become JSX.
 */
export function withExpressions(
  tree: Root,
  settings: Settings,
  {parse, attributeNames}: {parse?: ParseCode | undefined; attributeNames?: 'html' | 'react'} = {}
): Array<Nodes> {
  const made = new Set<LooseNode>()

  visit(tree as LooseNode, [])
  return [...made] as Array<Nodes>

  /** @param around Those of the tag whose element `node` may be a part of. */
  function visit(node: LooseNode, around: Array<Expression>, aroundAt?: number): void {
    const fields = node.data?.kaku ?? node
    const isOurs = !!kakuRole(node) || !!node.data?.kaku
    const isInner = isPart(node) || node.type === 'kakuLabel'
    // The image in a figure is no part, but it is at the figure's place.
    const isMain = node.position?.start.offset === aroundAt
    const own = !isOurs ? [] : isInner || isMain ? around : expressionsOf(node)
    const expressions = settings.tags.get(fields.name ?? '')?.component ? [] : own

    const at = expressions.length > 0 ? (isInner ? aroundAt : node.position?.start.offset) : -1

    for (const child of node.children ?? []) visit(child as LooseNode, expressions, at)
    // MDX unwraps a paragraph that holds only JSX, and the plain plugin's page has that paragraph.
    if (node.type === 'paragraph' && node.children?.some((child) => made.has(child as LooseNode)))
      node.children.push({type: 'kakuLabel', value: ''})
    if (expressions.length === 0) return

    // The text of `(link: {url})`, and what an element makes of a string, as in `(kbd: {key})`.
    const label = node.type === 'kakuLabel' ? node : node.data?.kaku?.textless && node.children?.[0]
    const shown = label && codeFor((label as LooseNode).value, expressions, node)

    if (shown) Object.assign(label as RootContent, shown, {type: 'mdxTextExpression'})
    if (label !== node) setAttributes(node, expressions)
  }

  function setAttributes(node: LooseNode, expressions: Array<Expression>): void {
    const code: Record<string, Code | undefined> = {}

    for (const [name, value] of Object.entries(elementOf(node).properties)) {
      const found = codeFor([value].flat().join(' '), expressions, node)
      if (found) code[name] = found
    }

    // The type of a video is guessed from its file's name, which is not known yet.
    if (code.src) code.type = undefined
    if (Object.keys(code).length === 0) return

    toJsx(node as Nodes, code, attributeNames)
    made.add(node)
  }

  /** `logo` for the text `{logo}`, and `"mailto:" + (to) + ""` for `mailto:%7Bto%7D`. */
  function codeFor(text = '', expressions: Array<Expression>, node: LooseNode): Code | undefined {
    for (const {source, texts} of expressions) {
      const found = texts.find((one) => text.includes(one))
      const joined = found && text.split(found).map((part) => JSON.stringify(part))
      if (joined)
        return codeValue(
          found === text ? source : joined.join(` + (${source}\n) + `),
          node as Nodes,
          parse
        )
    }

    return undefined
  }
}
