import {attributesOf, type Element} from 'kaku-language'
import type {Nodes, RootContent} from 'mdast'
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
 * @param code The attributes that are code, by their hast names.
 * @param attributeNames `html` for `class`, as Astro and Vue have it, and `react` for `className`.
 */
export function toJsx(
  node: Nodes,
  code: Record<string, Code | undefined>,
  attributeNames: 'html' | 'react' = 'react'
): void {
  const {tagName, properties} = elementOf(node as LooseNode)
  const props = Object.entries(properties).flatMap(([name, value]) =>
    attributesOf({tagName, properties: {[name]: value}, children: []})
      .filter(() => !(name in code) || code[name])
      .map(([inHtml, text]): [string, Code | string | true] => [
        attributeNames === 'html' || /^(?:aria|data)-/.test(inHtml) ? inHtml : name,
        code[name] ??
          (name === 'style' && attributeNames === 'react'
            ? jsonValue(Object.fromEntries(declarationsOf(`${text}`)))
            : text)
      ])
  )

  becomeJsx(node as LooseNode, tagName, props, (node as LooseNode).children ?? [], false)
}

/** React takes a style only as an object. Gives `['aspectRatio', '16/9']` for `aspect-ratio:16/9`. */
export function declarationsOf(css: string): Array<[name: string, value: string]> {
  // A `;` in a string or in `url(…)` ends nothing.
  return (css.match(/(?:"[^"]*"|'[^']*'|\([^()"']*\)|[^;])+/g) ?? []).flatMap((declaration) => {
    const [, typed, value = ''] = /^\s*([\w-]+)\s*:(.*)/s.exec(declaration) ?? []
    const name = typed?.startsWith('--')
      ? typed
      : typed?.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
    return name ? [[name, value.trim()]] : []
  })
}

/** A list, an object, a boolean or a number as code. It needs no parser, which a `.md` page lacks. */
export function jsonValue(value: unknown): Code {
  const estree = programOf({type: 'ExpressionStatement', expression: estreeOf(value)})
  return {type: 'mdxJsxAttributeValueExpression', value: JSON.stringify(value), data: {estree}}
}

export function programOf(...body: Array<object>): object {
  return {type: 'Program', sourceType: 'module', body}
}

function estreeOf(value: unknown): object {
  if (Array.isArray(value)) return {type: 'ArrayExpression', elements: value.map(estreeOf)}
  if (typeof value !== 'object') return {type: 'Literal', value}

  const properties = Object.entries(value as object).map(([name, field]) => ({
    type: 'Property',
    kind: 'init',
    key: estreeOf(name),
    value: estreeOf(field)
  }))
  return {type: 'ObjectExpression', properties}
}
