import type {ElementContent, Element as HastElement, Properties} from 'hast'
import {
  type Element,
  factsOf,
  isBlockElement,
  type Options,
  optionsForPage,
  withLineEndings
} from 'kaku-language'
import type {Nodes} from 'mdast'
import {type KakuElement, kakuElements, kakuRole} from 'mdast-util-kaku'
import {defaultHandlers, type Handler, type Handlers, type State} from 'mdast-util-to-hast'

/**
 * Create handlers for mdast-util-to-hast and remark-rehype. They make each element anew from a node's
 * fields, so they see changes made after parsing. They throw on a tag that `options` does not declare.
 *
 * @param options Those that the tree was parsed with.
 * @throws {TypeError} If an option is not valid.
 */
export function kakuHandlers(options?: Options | null): Handlers {
  const handlers: Record<string, Handler> = {}
  const pages = new WeakMap<State, ReturnType<typeof kakuElements>>()

  for (const [type, describe] of Object.entries(kakuElements(options))) {
    const fallback: Handler =
      (defaultHandlers as Record<string, Handler>)[type] ??
      (kakuRole({type}) === 'wrapper' ? asMirrored : unknownTag)

    handlers[type] = (state, node: Nodes, parent) => {
      const described = (forPage(state)?.[type] ?? describe)(node)
      return described ? toElement(state, described.root, described) : fallback(state, node, parent)
    }
  }

  return handlers

  /** If `labels` is a function, each file has elements of its own. */
  function forPage(state: State): ReturnType<typeof kakuElements> | undefined {
    const {file} = state.options

    if (typeof options?.labels === 'function' && !pages.has(state))
      pages.set(state, kakuElements(optionsForPage(options, file ? factsOf(file) : {})))
    return pages.get(state)
  }
}

/** A figure whose image a plugin has removed is no tag now. Make its element from `data.hName` instead. */
function asMirrored(state: State, node: Nodes): HastElement {
  const children = state.all(node)
  const result: HastElement = {type: 'element', tagName: 'div', properties: {}, children}

  state.patch(node, result)
  return state.applyData(node, result)
}

function unknownTag(_: State, node: {type: string; name?: string}): never {
  throw new Error(
    `Cannot render \`${node.name ?? node.type}\`: it is no tag in the \`tags\` option`
  )
}

function toElement(state: State, element: Element, described: KakuElement): HastElement {
  const source = described.sources.get(element)
  const {tagName} = element
  const children = element.children.flatMap((child): Array<ElementContent> => {
    if (typeof child === 'string') return [{type: 'text', value: child}]
    if ('tagName' in child) return [toElement(state, child, described)]
    return state.all({type: 'root', children: described.values.get(child.slot) ?? []})
  })
  const result: HastElement = {
    type: 'element',
    tagName,
    properties: propertiesOf(element, source),
    children: withLineEndings(tagName, children, isBlock, () => ({type: 'text', value: '\n'}))
  }

  if (source) state.patch(source, result)
  return result
}

/** The element's own attributes are made anew. Those that other plugins have put on its node stay. */
function propertiesOf(element: Element, source: Nodes | undefined): Properties {
  const {className: ours} = element.properties
  const {className: theirs} = source?.data?.hProperties ?? {}
  const properties = {...source?.data?.hProperties, ...element.properties}

  if (source && 'title' in source && source.title) properties.title ??= source.title
  if (Array.isArray(ours) && ours.some(isKakuClass) && theirs) {
    const added = [theirs]
      .flat()
      .join(' ')
      .split(' ')
      .filter((name) => !isKakuClass(name))
    properties.className = [...new Set([...ours, ...added])]
  }

  return Object.fromEntries(
    Object.entries(properties).filter(([, value]) => value !== undefined && value !== false)
  )
}

function isKakuClass(name: string): boolean {
  return name.startsWith('kaku-')
}

function isBlock(node: ElementContent): boolean {
  return node.type === 'element' && isBlockElement(node.tagName)
}
