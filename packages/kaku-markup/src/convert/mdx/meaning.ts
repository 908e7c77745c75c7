import type {Nodes, Paragraph} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'
import {childrenOf, holdsTight, isJsxElement, jsxOf} from './print.js'

/** The standard nodes that Kaku may have made, and so may be written as JSX. */
const typesOfKaku = new Set<Nodes['type']>(['delete', 'image', 'link', 'paragraph'])

/**
 * What a node puts on the page, as a string to compare. An element is the same from Kaku, from Markdown and
 * from JSX. White space is left out.
 *
 * @param isInTightList Whether it is an item of a tight list, or a block in one.
 */
export function elementsOf(node: Nodes, isInTightList = false): string {
  const children = childrenOf(node)
  const isTight = holdsTight(node, isInTightList)
  const content = children.map((child) => elementsOf(child, isTight)).join('')

  if (node.type === 'text' || node.type === 'kakuLabel') return node.value.replace(/\s/g, '')
  if (node.type.endsWith('Expression'))
    return `{${(node as {value: string}).value.replace(/\s/g, '')}}`.replace("{''}", '')

  if (node.type === 'paragraph' && !node.data)
    return isInTightList || holdsOnlyJsx(node) ? content : `<p>${content}</>`

  if (!kakuRole(node) && !isJsxElement(node) && !typesOfKaku.has(node.type))
    return `<${node.type} ${JSON.stringify(node, ['value', 'depth', 'ordered', 'start', 'identifier'])}>${content}</>`

  const {name, attributes} = jsxOf(node)
  const props = attributes.map(
    ({name, value}) =>
      ` ${name}=${typeof value === 'object' ? value?.value.replace(/\s/g, '') : value}`
  )
  return `<${name}${props.sort().join('')}>${content}</>`
}

/** Whether a node of MDX stands for a tag, and was not typed as it is. */
export function isFromTag(node: Nodes): boolean {
  return !!(node.data as {kakuJsx?: true} | undefined)?.kakuJsx
}

/** Whether MDX unwraps a paragraph, since all that was typed in it is JSX. */
export function holdsOnlyJsx({children}: Paragraph): boolean {
  return children.every((child) =>
    child.type === 'text' ? !child.value.trim() : child.type.startsWith('mdx') && !isFromTag(child)
  )
}
