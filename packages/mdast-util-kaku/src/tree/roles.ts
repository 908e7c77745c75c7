import type {LooseNode} from '../types.js'

/** Whether a node is an element inside that of a tag, such as a caption or the link on an author. */
export function isPart(node: LooseNode): boolean {
  return node.type === 'kakuPart' || !!node.data?.kaku?.part
}

/** Whether a node is of one of Kaku's own types. Those of custom tags must start with `kaku` too. */
export function hasKakuType(node: {type: string}): boolean {
  return node.type.startsWith('kaku')
}
