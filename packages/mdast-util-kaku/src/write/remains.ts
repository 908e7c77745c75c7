import type {Paragraph, RootContent} from 'mdast'
import type {Info} from 'mdast-util-to-markdown'
import {readValues} from '../tree/read.js'
import type {LooseNode} from '../types.js'
import {isLong} from './long-form.js'
import type {Writer} from './writer.js'

/** Write a figure whose image a plugin has removed. It is no tag now, so only its words are written. */
export function writeRemains(writer: Writer, node: LooseNode, info: Info): string {
  const {state} = writer
  const values = [...readValues(node).values()]

  if (isLong(writer, node, values.flat())) {
    const children = values.flatMap((nodes) =>
      isLong(writer, {type: ''}, nodes) ? nodes : paragraphOf(nodes)
    )
    return state.containerFlow({type: 'root', children}, info)
  }

  const space = {type: 'text', value: ' '} as const
  const words = paragraphOf(values.flatMap((nodes) => [space, ...nodes]).slice(1))
  if (!writer.inText) return state.handle(words, undefined, state, info)

  // The figure was a block, so its words must not touch those around it.
  const [before, after] = [info.before.slice(-1), info.after.charAt(0)].map((side) =>
    node.type === 'kakuFigure' && /[^\s*_~[\]]/.test(side) ? ' ' : ''
  )
  return before + state.containerPhrasing(words, info) + after
}

function paragraphOf(children: Array<RootContent>): Paragraph {
  return {type: 'paragraph', children: children as Paragraph['children']}
}
