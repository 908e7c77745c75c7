import {valueToEstree} from 'estree-util-value-to-estree'
import {attributesOf, type Element} from 'kaku-language'
import type {Nodes, RootContent} from 'mdast'
import styleToJs from 'style-to-js'
import {isFlow, isPart} from '../tree/roles.js'
import type {ElementData, LooseNode} from '../types.js'

/** JavaScript as the value of an attribute, in the form of mdast-util-mdx-jsx. */
export interface Code {
  type: 'mdxJsxAttributeValueExpression'
  value: string
  data?: {estree: unknown} | undefined
}

/** A JSX element in that form. */
export interface JsxElement {
  type: 'mdxJsxFlowElement' | 'mdxJsxTextElement'
  name: string | null
  attributes: Array<{type: 'mdxJsxAttribute'; name: string; value: Code | string | null}>
  children: Array<RootContent>
  position?: Nodes['position']
}

/** Gives the ESTree program of an expression. A host that parses the source itself needs none. */
export type ParseCode = (source: string, node: Pick<Nodes, 'position'>) => unknown

export function codeValue(source: string, node: Pick<Nodes, 'position'>, parse?: ParseCode): Code {
  const data = parse && {estree: parse(source, node)}
  return {type: 'mdxJsxAttributeValueExpression', value: source, data}
}

/** Turn a node into a JSX element, in place. `true` is an attribute with no value. */
export function becomeJsx(
  node: LooseNode,
  name: string,
  props: Array<[name: string, value: Code | string | true]>,
  children: Array<RootContent>,
  isBlock: boolean
): void {
  const element: JsxElement = {
    type:
      isBlock || children.some((child) => isFlow(child) && !isPart(child))
        ? 'mdxJsxFlowElement'
        : 'mdxJsxTextElement',
    name,
    attributes: props.map(([name, value]) => ({
      type: 'mdxJsxAttribute',
      name,
      value: value === true ? null : value
    })),
    children,
    position: node.position
  }

  for (const field of Object.keys(node)) Reflect.deleteProperty(node, field)
  Object.assign(node, element)
}

/** The element that a node of a tag stands for, without its children. */
export function elementOf(node: LooseNode): Omit<Element, 'children'> {
  const {hName, hProperties} = (node.data ?? {}) as ElementData
  const {type, url, alt, title} = node
  const own =
    type === 'image' ? {src: url, alt: alt ?? '', title} : type === 'link' ? {href: url, title} : {}
  const properties = {...own, ...hProperties} as Element['properties']

  return {tagName: hName ?? (type === 'image' ? 'img' : 'a'), properties}
}

/**
 * Turn a node of a tag into the JSX of its element, in place, since only there can an attribute be code.
 *
 * @param code The attributes that are code, by their hast names. One that is `undefined` is left out.
 * @param attributeNames `html` for `class`, as Astro and Vue have it, and `react` for `className`.
 */
export function toJsx(
  node: Nodes,
  code: Record<string, Code | undefined>,
  attributeNames: 'html' | 'react' = 'react'
): void {
  const {tagName, properties} = elementOf(node as LooseNode)
  const isReact = attributeNames === 'react'
  const props: Array<[string, Code | string | true]> = []

  for (const [name, value] of Object.entries(properties)) {
    const [attribute] = attributesOf({tagName, properties: {[name]: value}, children: []})
    if (!attribute || (name in code && !code[name])) continue

    const [inHtml, text] = attribute
    const keepsName = !isReact || /^(?:aria|data)-/.test(inHtml)
    // React takes a style only as an object.
    const plain = isReact && name === 'style' ? jsonValue(styleOf(`${text}`)) : text

    props.push([keepsName ? inHtml : name, code[name] ?? plain])
  }

  becomeJsx(node as LooseNode, tagName, props, (node as LooseNode).children ?? [], false)
}

/** Gives `{aspectRatio: '16/9'}` for `aspect-ratio:16/9`. */
export function styleOf(css: string): Record<string, string> {
  return styleToJs(css, {reactCompat: true})
}

/** A list, an object, a boolean or a number as code. */
export function jsonValue(value: unknown): Code {
  const body = [{type: 'ExpressionStatement', expression: valueToEstree(value)}]
  const estree = {type: 'Program', sourceType: 'module', body}
  return {type: 'mdxJsxAttributeValueExpression', value: JSON.stringify(value), data: {estree}}
}
