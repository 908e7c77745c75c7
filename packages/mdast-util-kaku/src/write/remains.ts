import type {Paragraph, RootContent} from 'mdast'
import type {Info} from 'mdast-util-to-markdown'
import {readValues} from '../tree/read.js'
import type {LooseNode} from '../types.js'
import {isLong} from './long-form.js'
import type {Writer} from './writer.js'

/** Write a figure whose image a plugin has taken: it is no tag now, but its words stay, and stay apart. */
export function writeRemains(writer: Writer, node: LooseNode, info: Info): string {
  const {state} = writer
  const values = [...readValues(node).values()]

  if (isLong(writer, node, values.flat())) {
    const children = values.flatMap((nodes) =>
      isLong(writer, {type: ''}, nodes) ? nodes : paragraphOf(nodes)
    )
    return state.containerFlow({type: 'root', children}, info)
  }

  const words = paragraphOf(
    values.flatMap(
      (nodes, index): Array<RootContent> =>
        index > 0 ? [{type: 'text', value: ' '}, ...nodes] : nodes
    )
  )
  if (!writer.inText) return state.handle(words, undefined, state, info)

  const [before, after] = [info.before.slice(-1), info.after.charAt(0)].map((side) =>
    node.type === 'kakuFigure' && /[^\s*_~[\]]/.test(side) ? ' ' : ''
  )
  return before + state.containerPhrasing(words, info) + after
}

function paragraphOf(children: Array<RootContent>): Paragraph {
  return {type: 'paragraph', children: children as Paragraph['children']}
}
