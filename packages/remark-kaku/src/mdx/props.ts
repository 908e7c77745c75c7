// A markup key is a prop that renders its markup, so that a theme's own `<Callout title>` works unchanged.
import {toEstree} from 'hast-util-to-estree'
import type {Nodes, Root, RootContent} from 'mdast'
import type {PlaceMarkup} from 'mdast-util-kaku/mdx'
import {toHast} from 'mdast-util-to-hast'
import {toString as wordsOf} from 'mdast-util-to-string'
import {unseenWords} from './words.js'

const mdxTypes = [
  'mdxFlowExpression',
  'mdxJsxFlowElement',
  'mdxJsxTextElement',
  'mdxTextExpression'
]

export function markupAsProps(tree: Root, elementAttributeNameCase: 'html' | 'react'): PlaceMarkup {
  let definitions: Array<RootContent> | undefined

  return (_, nodes) => {
    const words = unseenWords(nodes)

    if (nodes.every(({type}) => type === 'text')) return {prop: wordsOf(nodes), children: [words]}

    // Footnotes are numbered with the rest of the page, so their marks go among the children.
    const content: Root = {type: 'root', children: nodes}
    const children = [...takeAll(content, 'footnoteReference'), words]

    definitions ??= definitionsIn(tree)

    const hast = toHast(
      {
        type: 'root',
        children: [{type: 'paragraph', children: content.children as []}, ...definitions]
      },
      {passThrough: mdxTypes as []}
    )
    const [paragraph] = 'children' in hast ? hast.children : []
    const estree = toEstree(
      {
        type: 'root',
        children: paragraph?.type === 'element' ? paragraph.children : []
      },
      {elementAttributeNameCase}
    )
    const value = JSON.stringify(wordsOf(content))

    return {prop: {type: 'mdxJsxAttributeValueExpression', value, data: {estree}}, children}
  }
}

function definitionsIn(node: Nodes): Array<RootContent> {
  if (node.type === 'definition') return [node]
  return 'children' in node ? node.children.flatMap(definitionsIn) : []
}

function takeAll(node: Nodes, type: Nodes['type']): Array<RootContent> {
  if (!('children' in node)) return []

  const found = node.children.flatMap((child) =>
    child.type === type ? child : takeAll(child, type)
  )
  node.children = node.children.filter((child) => child.type !== type) as []
  return found
}
