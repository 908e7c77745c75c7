import type {Root as HastRoot} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {Html, List, Parents, Root, RootContent} from 'mdast'
import {toHast} from 'mdast-util-to-hast'
import {visit} from 'unist-util-visit'

const phrasingParent = /^(?:delete|emphasis|heading|link|linkReference|paragraph|strong|tableCell)$/
const flowType =
  /^(?:blockquote|code|definition|footnoteDefinition|heading|list|paragraph|table|thematicBreak)$/

/**
 * Replace Kaku's nodes with Markdown's, and with HTML where Markdown has none.
 *
 * @param keepDelete Whether strikethrough can stay, as GFM's.
 */
export function replaceKaku(tree: Root, keepDelete: boolean): void {
  const definitions: Array<RootContent> = []

  visit(tree, 'definition', (node) => void definitions.push(node))
  replaceChildren(tree)

  function replaceChildren(parent: Parents): void {
    const children: Array<RootContent> = parent.children
    const replaced = children.flatMap(phrasingParent.test(parent.type) ? inline : block)
    parent.children = replaced as typeof parent.children
  }

  function inline(node: RootContent): Array<RootContent> {
    if (node.type === 'kakuLabel') return node.value ? [{type: 'text', value: node.value}] : []
    if (!needsHtml(node) && (node.type !== 'delete' || keepDelete)) return [standard(node)]

    const [open, close] = tagsOf(node)
    return [html(open), ...childrenOf(node).flatMap(inline), ...(close ? [html(close)] : [])]
  }

  function block(node: RootContent): Array<RootContent> {
    const isTightList =
      node.type === 'list' && wouldLoosen(node) && !holds(node, /^(?:footnote|definition)/)
    if (isTightList) return [html(withoutBlankLines(render([node])))]
    if (needsHtml(node)) return segments(node, [])

    standard(node)
    const [only, more] = childrenOf(node)
    // A line that is one HTML tag is a block, and would lose its paragraph.
    const isBare = node.type === 'paragraph' && only?.type === 'html' && !more && !only.position
    return [isBare ? html(`<p>${only.value}</p>`) : node]
  }

  /** HTML for an element, cut open wherever it holds blocks, so that those stay Markdown. */
  function segments(node: RootContent, result: Array<RootContent>): Array<RootContent> {
    const [open, close] = tagsOf(node)
    let run: Array<RootContent> = []

    // Only a tag that is alone on its line is sure to start a block.
    append(result.length === 0 && node.type === 'kakuTag' ? `${open}\n` : open)

    for (const child of childrenOf(node)) {
      const opensUp = needsHtml(child) && holds(child, flowType, /^footnoteReference$/)

      if (
        opensUp ||
        (flowType.test(child.type) && !needsHtml(child)) ||
        (child.type === 'html' && 'long' in node)
      ) {
        flush()
        if (opensUp) segments(child, result)
        else result.push(...block(child))
      } else {
        run.push(child)
      }
    }

    flush()
    append(close)
    return result

    function flush(): void {
      // A footnote is only found in Markdown.
      if (run.some((child) => holds(child, /^footnoteReference$/))) {
        result.push({type: 'paragraph', children: run.flatMap(inline) as []})
      } else if (run.length > 0) {
        append(render([{type: 'kakuPart', children: run as [], data: {hName: 'i'}}]).slice(3, -4))
      }

      run = []
    }

    function append(value: string): void {
      const last = result.at(-1)
      if (last?.type === 'html' && !last.position)
        last.value = withoutBlankLines(last.value + value)
      else result.push(html(withoutBlankLines(value)))
    }
  }

  function standard(node: RootContent): RootContent {
    delete node.data
    if ('children' in node) replaceChildren(node)
    return node
  }

  function render(nodes: Array<RootContent>): string {
    const needed = nodes.some((node) => holds(node, /Reference$/)) ? definitions : []
    const hast = toHast({type: 'root', children: [...nodes, ...needed]}, {allowDangerousHtml: true})
    return toHtml(hast as HastRoot, {allowDangerousHtml: true})
  }

  /** The opening and closing tag of a node's element. */
  function tagsOf(node: RootContent): [string, string] {
    const empty = render([{...node, children: []} as RootContent])
    const close = /<\/[^<>]+>$/.exec(empty)?.[0] ?? ''
    return [empty.slice(0, empty.length - close.length), close]
  }
}

function needsHtml(node: RootContent): boolean {
  const data = node.data ?? {}
  return Boolean(data.hName ?? data.hProperties)
}

/** A block of HTML ends only at a blank line, and one in an item makes its list loose. */
function wouldLoosen(list: List): boolean {
  return (
    !list.spread &&
    list.children.every((item) => !item.spread) &&
    list.children.some(({children}) =>
      children.some(
        (child, index) =>
          needsHtml(child) && (index + 1 < children.length || holds(child, flowType))
      )
    )
  )
}

function holds(node: RootContent, ...types: Array<RegExp>): boolean {
  return (
    types.some((type) => type.test(node.type)) ||
    childrenOf(node).some((child) => holds(child, ...types))
  )
}

function childrenOf(node: RootContent): Array<RootContent> {
  return 'children' in node ? node.children : []
}

function withoutBlankLines(value: string): string {
  return value.replace(/\n(?=[ \t]*\n)/g, '&#xA;')
}

function html(value: string): Html {
  return {type: 'html', value}
}
