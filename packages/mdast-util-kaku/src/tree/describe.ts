import {
  describeAside,
  describeTag,
  describeTask,
  type Element,
  h,
  type Options,
  resolveSettings
} from 'kaku-language'
import type {Nodes, RootContent} from 'mdast'
import type {KakuTask, LooseNode} from '../types.js'
import {readTagNode, readValues, tagTypes} from './read.js'

/** The element that a node stands for, made anew from its fields. */
export interface KakuElement {
  root: Element
  /** The nodes for each slot in it. */
  values: Map<string | undefined, Array<RootContent>>
  /** The node that an element stands for, where there is one. */
  sources: Map<Element, Nodes>
}

type Describe = (node: Nodes) => KakuElement | undefined

/**
 * For each type of node that Kaku makes, a function that gives its element, for compilers of trees.
 * It gives nothing for a link or image that is no tag, and for a tag that is not declared.
 */
export function kakuElements(options?: Options | null): Record<string, Describe> {
  const settings = resolveSettings(options)

  return {
    ...Object.fromEntries([...tagTypes(settings), 'image', 'link'].map((type) => [type, tag])),
    kakuAside: described(() => describeAside(settings.labels)),
    kakuDefinitionDescription: plain('dd'),
    kakuDefinitionList: plain('dl'),
    kakuDefinitionTerm: plain('dt'),
    kakuTask: described((node) => describeTask((node as KakuTask).state, settings.labels)),
    kakuTaskList: plain('ul')
  }

  function tag(node: Nodes): KakuElement | undefined {
    const read = readTagNode(node as LooseNode, settings)
    if (!read) return undefined

    const {root, main} = describeTag(read, settings)
    return {
      root,
      values: read.values,
      sources: new Map([[root, node]]).set(main, read.main as Nodes)
    }
  }
}

function described(describe: (node: Nodes) => Element): Describe {
  return (node) => {
    const root = describe(node)
    return {root, values: readValues(node as LooseNode), sources: new Map([[root, node]])}
  }
}

function plain(tagName: string): Describe {
  return described(() => h(tagName, {}, {slot: undefined}))
}
