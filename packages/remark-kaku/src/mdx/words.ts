// What a host reads from the tree for an excerpt or a word count: the words that the page shows, and no others.
import {isBlockElement} from 'kaku-language'
import type {Nodes, RootContent} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'

/** MDX's nodes are among those of a tree, though mdast's types do not list them here. */
export interface AnyNode {
  type: string
  name?: string | null
  value?: string
  children?: Array<AnyNode>
  data?: {
    hName?: string
    hProperties?: object
    kaku?: object
    /** Set while parsing, and taken off again by the transformer. */
    kakuImages?: Array<{index: number; copy: AnyNode}>
    kakuJsx?: true
    _mdxExplicitJsx?: true
  }
  position?: Nodes['position']
}

type NodeType =
  Nodes['type'] | `mdx${'FlowExpression' | 'JsxFlowElement' | 'TextExpression' | 'jsEsm'}`

/** A set of node types, whose names the compiler checks. */
export const typeSet = (...types: Array<NodeType>): Set<string> => new Set(types)

const wordless = typeSet('code', 'html', 'mdxFlowExpression', 'mdxTextExpression', 'mdxjsEsm')
const lines = typeSet(
  'break',
  'footnoteDefinition',
  'heading',
  'mdxJsxFlowElement',
  'paragraph',
  'tableRow'
)

/** The words in a node, with each block on a line of its own. */
export function shownWords(node: AnyNode): string {
  if (wordless.has(node.type)) return node.type === 'code' ? '\n' : ''

  const shown = node.children?.filter((child) => !isHiddenLabel(child, node))
  const words = shown?.map(shownWords).join('') ?? node.value?.replaceAll('\n', ' ') ?? ''

  if (lines.has(node.type) || isBlockElement(node.data?.hName ?? '')) return `\n${words}\n`
  return node.type === 'tableCell' ? `${words} ` : words
}

/** Move "Side note", and the mark and state of a task, to `hChildren`, which only the HTML is made from. */
export function hideLabels(node: AnyNode): void {
  for (const child of node.children ?? []) {
    if (isHiddenLabel(child, node)) {
      Object.assign(child.data ?? {}, {hChildren: [{type: 'text', value: textOf(child)}]})
      child.children = []
    } else {
      hideLabels(child)
    }
  }
}

/**
 * Keeps the words of a prop in the tree, for search, as a footnote that nothing refers to and so is not shown.
 * Its label is a space, which no footnote of the writer's can have.
 */
export function unseenWords(nodes: Array<RootContent>): RootContent {
  const value = ` ${shownWords({type: 'root', children: nodes as Array<AnyNode>})} `

  return {
    type: 'footnoteDefinition',
    identifier: ' ',
    data: {kaku: {part: true}},
    children: [{type: 'paragraph', children: [{type: 'text', value}]}]
  }
}

function isHiddenLabel(node: AnyNode, parent: AnyNode): boolean {
  return node.type === 'kakuPart' && (parent.type === 'kakuAside' || parent.type === 'kakuTask')
}
