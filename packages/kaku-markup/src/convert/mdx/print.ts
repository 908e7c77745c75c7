// Writes the nodes of Kaku as JSX. Whatever holds no Kaku is cut from the source as it is. MDX reads
// Markdown inside JSX, and indentation makes no code there, so bodies and captions keep their bytes.
import type {Nodes, RootContent} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'
import {type JsxElement, toJsx} from 'mdast-util-kaku/mdx'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {prefixAt} from '../../safe-edit/document.js'
import {type Edit, editedSlice, inOrder, insert, replace} from '../../safe-edit/edits.js'
import {escapeText, resourceOf} from '../spell.js'

const blockTypes = new Set<Nodes['type'] | 'math'>([
  'blockquote',
  'code',
  'definition',
  'footnoteDefinition',
  'heading',
  'list',
  'math',
  'mdxFlowExpression',
  'paragraph',
  'table',
  'thematicBreak'
])
const containerTypes = new Set<Nodes['type']>([
  'blockquote',
  'footnoteDefinition',
  'listItem',
  'root'
])
/** Markdown's inline nodes, for a prop, where only JSX can stand. */
export const inlineElements: Readonly<Record<string, string>> = {
  break: 'br',
  delete: 'del',
  emphasis: 'em',
  inlineCode: 'code',
  strong: 'strong'
}

export class Printer {
  /** @param isOurs Tells the nodes that plain MDX cannot read from the source. */
  constructor(
    readonly text: string,
    readonly isOurs: (node: Nodes) => boolean
  ) {}

  /** The edits that replace each node of ours in a node that is not. */
  editsIn(node: Nodes, isInTightList = false): Array<Edit> {
    const children = childrenOf(node).filter(({position}) => position)
    const isTight = holdsTight(node, isInTightList)
    const maySplit = !isTight && spansLines(node)
    const edits = children.flatMap((child, index) => {
      const before = children[index - 1]
      const gap = {start: before ? Math.min(endOf(before), startOf(child)) : 0, end: startOf(child)}
      const own = this.isOurs(child)
        ? [replace({start: startOf(child), end: endOf(child)}, this.#element(child))]
        : this.editsIn(child, isTight)
      // A block tag splits a paragraph, and JSX does not.
      const isSplit =
        maySplit &&
        before &&
        [before, child].some(this.isOurs) &&
        !/\n[ \t>]*\n/.test(this.text.slice(gap.start, gap.end))

      return isSplit
        ? [replace(gap, this.#blankLine(before) + this.#prefixOf(before)), ...own]
        : own
    })
    // MDX unwraps a paragraph that holds only JSX.
    const isBare =
      node.type === 'paragraph' &&
      !isInTightList &&
      children.some(this.isOurs) &&
      children.every((child) => this.#isJsx(child))

    if (!isBare) return edits

    // MDX also drops the spaces between JSX elements on such a line.
    const spaces = children
      .filter(({type}) => type === 'text')
      .map((space) => replace({start: startOf(space), end: endOf(space)}, "{' '}"))
    return [insert(startOf(node), '<p>'), ...inOrder([edits, spaces]), insert(endOf(node), '</p>')]
  }

  /** The source of a node that is not ours, with those edits. */
  #print(node: Nodes): string {
    return editedSlice(this.text, {start: startOf(node), end: endOf(node)}, this.editsIn(node))
  }

  /** Inline nodes as JSX alone. */
  asJsx(node: Nodes): string {
    if (node.type === 'text' || node.type === 'kakuLabel')
      return /[{}<>&\n]/.test(node.value) ? `{${JSON.stringify(node.value)}}` : node.value
    if (node.type === 'mdxTextExpression') return `{${node.value}}`

    const children =
      node.type === 'inlineCode' ? [{type: 'text' as const, value: node.value}] : childrenOf(node)
    return wrap(jsxOf(node), children.map((child) => this.asJsx(child)).join(''))
  }

  #element(node: Nodes, around: Nodes = node): string {
    if (node.type === 'kakuLabel' || node.type === 'text') return escapeText(node.value)
    if (node.type === 'mdxTextExpression') return `{${node.value}}`

    const children = childrenOf(node).filter((child) => child.type !== 'kakuLabel' || child.value)
    const anchor = node.position && kakuRole(node) !== 'part' ? node : around
    const parts = children.map((child) =>
      this.isOurs(child) ? this.#element(child, anchor) : this.#print(child)
    )

    if (node.type === 'image' && isMarkdown(node))
      return `![${escapeText(node.alt ?? '')}]${resourceOf(node.url, node.title)}`
    if (node.type === 'link' && isMarkdown(node))
      return `[${parts.join('')}]${resourceOf(node.url, node.title)}`
    if (!spansLines(node)) return wrap(jsxOf(node), parts.join(''))

    const lines = children.map(
      (child, at) => this.#prefixOf(isFlow(child) && child.position ? child : anchor) + parts[at]
    )
    return wrap(jsxOf(node), `\n${lines.join(this.#blankLine(anchor))}\n${this.#prefixOf(anchor)}`)
  }

  #isJsx(node: Nodes): boolean {
    return node.type === 'text'
      ? !node.value.trim()
      : node.type.startsWith('mdx') || (this.isOurs(node) && !isMarkdown(node))
  }

  /** What keeps a new line in the quotes and lists that a node is in. */
  #prefixOf(node: Nodes): string {
    return prefixAt(this, startOf(node))
  }

  #blankLine(node: Nodes): string {
    return `\n${this.#prefixOf(node).trimEnd()}\n`
  }
}

/** A node as the JSX of its element. */
export function jsxOf(node: Nodes): Pick<JsxElement, 'attributes' | 'name'> {
  const copy = {...node, data: {hName: inlineElements[node.type], ...node.data}} as Nodes

  if (copy.type === 'link' || copy.type === 'image') copy.url = normalizeUri(copy.url)
  if (!isJsxElement(node)) toJsx(copy, {})
  return copy as JsxElement
}

export function isJsxElement({type}: Nodes): boolean {
  return type === 'mdxJsxFlowElement' || type === 'mdxJsxTextElement'
}

/** Whether a link or image has nothing that Markdown cannot say. */
export function isMarkdown(node: Nodes): boolean {
  return (
    (node.type === 'link' || node.type === 'image') &&
    !(node.data as {hProperties?: object} | undefined)?.hProperties
  )
}

export function childrenOf(node: Nodes): Array<RootContent> {
  return 'children' in node ? node.children : []
}

/** Whether the children of a node are the items of a tight list, or the blocks of such an item. */
export function holdsTight(node: Nodes, isInTightList: boolean): boolean {
  return node.type === 'list'
    ? !node.spread && !node.children.some(({spread}) => spread)
    : isInTightList && node.type === 'listItem'
}

function isFlow(node: Nodes): boolean {
  return blockTypes.has(node.type) || node.type === 'mdxJsxFlowElement' || 'long' in node
}

/** Whether the children of a node stand on lines of their own. */
function spansLines(node: Nodes): boolean {
  return (
    containerTypes.has(node.type) ||
    kakuRole(node) === 'list' ||
    childrenOf(node).some((child) => blockTypes.has(child.type) || spansLines(child))
  )
}

function wrap({name, attributes}: ReturnType<typeof jsxOf>, content: string): string {
  const quote = (value: string): string =>
    `"${value.replace(/[&"\n]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`
  const props = attributes.map(({name, value}) =>
    value === null
      ? ` ${name}`
      : ` ${name}=${typeof value === 'string' ? quote(value) : `{${value.value}}`}`
  )

  return content ? `<${name}${props.join('')}>${content}</${name}>` : `<${name}${props.join('')} />`
}

export const startOf = (node: Nodes): number => node.position?.start.offset ?? 0
const endOf = (node: Nodes): number => node.position?.end.offset ?? 0
