import {
  type ConstructType,
  constructTypes,
  describeConstruct,
  describeTag,
  type Element,
  type Options,
  resolveSettings
} from 'kaku-language'
import type {Nodes} from 'mdast'
import type {LooseNode, Values} from '../types.js'
import {readTagNode, readValues, tagTypes} from './read.js'

/** The element that a node stands for, made anew from its fields. */
export interface KakuElement {
  root: Element
  /** The nodes that go in each slot of the element, by key. `undefined` is the first value. */
  values: Values
  /** The node behind the root, and the one behind the main element, such as the `img` in a figure. */
  sources: Map<Element, Nodes>
}

type Describe = (node: Nodes) => KakuElement | undefined

/**
 * Describe nodes as elements, for a compiler of trees such as `kakuHandlers`.
 *
 * @param options Those that the tree was parsed with.
 * @returns By type of node, a function that gives a node's element. It gives nothing for a link or
 *   image that is no tag, and for a tag that `options` does not declare.
 * @throws {TypeError} If an option is not valid.
 */
export function kakuElements(options?: Options | null): Record<string, Describe> {
  const settings = resolveSettings(options)

  return Object.fromEntries([
    ...[...tagTypes(settings), 'image', 'link'].map((type) => [type, tag]),
    ...constructTypes.map((type) => [type, construct])
  ])

  function tag(node: Nodes): KakuElement | undefined {
    const read = readTagNode(node as LooseNode, settings)
    if (!read) return undefined

    const {root, main} = describeTag(read, settings)
    const sources = new Map([[root, node]]).set(main, read.main as Nodes)
    return {root, values: read.values, sources}
  }

  function construct(node: LooseNode): KakuElement {
    const root = describeConstruct(node.type as ConstructType, settings, node.state)
    return {root, values: readValues(node), sources: new Map([[root, node as Nodes]])}
  }
}
