// remark-smartypants joins all `text` nodes of a page, with a space only before the blocks that it knows.
// So it reads `Intro.` and then `(quote: "Hello" author: A)` as `Intro."Hello"A`, and curls the marks wrongly.
// A label with a space as its child parts the words for it. All else reads only the `value` of a label.
import type {LooseNode} from '../types.js'
import {isFlow, isPart} from './roles.js'

const marks = ['"', "'"]

/** The children of a block element, with such a label beside each quotation mark at the edge of a value. */
export function withQuotesApart(children: Array<LooseNode>): Array<LooseNode> {
  const result: Array<LooseNode> = []

  for (const [index, child] of children.entries()) {
    if (isEdge(child, children[index - 1]) && hasMarkAt(child, 0)) addSpace()
    result.push(child)
    if (isEdge(child, children[index + 1]) && hasMarkAt(child, -1)) addSpace()
  }

  return result

  /** A label that is there already must stay the last, since it names the key of what follows. */
  function addSpace(): void {
    if (result.at(-1)?.type !== 'kakuLabel') result.push({type: 'kakuLabel', value: ''})
    ;(result.at(-1) as LooseNode).children = [{type: 'text', value: ' '}]
  }
}

function isEdge(child: LooseNode, sibling: LooseNode | undefined): boolean {
  return !sibling || sibling.type === 'kakuLabel' || isPart(sibling) || isPart(child)
}

/** Whether the first or last character of a node's words is a straight quotation mark. */
function hasMarkAt(node: LooseNode | undefined, side: -1 | 0): boolean {
  if (!node || isFlow(node) || node.type === 'kakuLabel') return false
  if (node.type === 'text') return marks.includes(node.value?.at(side) ?? '')
  return hasMarkAt(node.children?.at(side), side)
}
