import type {ElementContent, Element as HastElement} from 'hast'
import type {Nodes, RootContent} from 'mdast'
import type {KakuTask} from 'mdast-util-kaku'
import {
  type ElementData,
  type LooseNode,
  readTagNode,
  readValues,
  type Values
} from 'mdast-util-kaku/internal'
import {defaultHandlers, type Handler, type Handlers, type State} from 'mdast-util-to-hast'
import {type Element, h, type Options} from 'micromark-extension-kaku'
import {
  describeAside,
  describeTag,
  describeTask,
  isElement,
  resolveSettings
} from 'micromark-extension-kaku/internal'

/**
 * Create handlers for mdast-util-to-hast.
 * They make each element anew from a node's fields, so they see changes made after parsing.
 */
export function kakuHandlers(options?: Options | null): Handlers {
  const settings = resolveSettings(options)
  const tagTypes = [
    'kakuFigure',
    'kakuGroup',
    'kakuTag',
    ...[...settings.tags.values()].map(({node}) => node)
  ]

  return {
    ...Object.fromEntries(tagTypes.map((type) => [type, tagOr(unknownTag)])),
    image: tagOr(defaultHandlers.image),
    kakuAside: described(() => describeAside(settings.labels)),
    kakuDefinitionDescription: plain('dd'),
    kakuDefinitionList: plain('dl'),
    kakuDefinitionTerm: plain('dt'),
    kakuTask: described((node) => describeTask((node as KakuTask).state, settings.labels)),
    kakuTaskList: plain('ul'),
    link: tagOr(defaultHandlers.link)
  }

  function tagOr(fallback: Handler): Handler {
    return (state, node: LooseNode, parent) => {
      const read = readTagNode(node, settings)
      if (!read) return fallback(state, node, parent)

      const {root, main} = describeTag(read, settings)
      return toElement(
        state,
        root,
        read.values,
        new Map([
          [root, node],
          [main, read.main]
        ])
      )
    }
  }
}

function unknownTag(_: State, node: LooseNode): never {
  throw new Error(
    `Cannot render \`${node.name ?? node.type}\`: it is no tag in the \`tags\` option`
  )
}

function described(describe: (node: LooseNode) => Element): Handler {
  return (state, node: LooseNode) => {
    const element = describe(node)
    return toElement(state, element, readValues(node), new Map([[element, node]]))
  }
}

function plain(tagName: string): Handler {
  return described(() => h(tagName, {}, {slot: undefined}))
}

/** @param sources The node that an element stands for, where there is one. */
function toElement(
  state: State,
  element: Element,
  values: Values,
  sources: Map<Element, LooseNode>
): HastElement {
  const source = sources.get(element)
  // Attributes that other plugins have added stay. The element's own are made anew.
  const properties = {
    ...(source?.data as ElementData | undefined)?.hProperties,
    ...element.properties
  }

  if (source?.title) properties.title ??= source.title

  const result: HastElement = {
    type: 'element',
    tagName: element.tagName,
    properties: Object.fromEntries(
      Object.entries(properties).filter(([, value]) => value !== undefined && value !== false)
    ),
    children: element.children.flatMap((child): Array<ElementContent> => {
      if (typeof child === 'string') return [{type: 'text', value: child}]
      if (isElement(child)) return [toElement(state, child, values, sources)]
      return state.all({
        type: 'root',
        children: (values.get(child.slot) as Array<RootContent>) ?? []
      })
    })
  }

  if (source) state.patch(source as Nodes, result)
  return result
}
