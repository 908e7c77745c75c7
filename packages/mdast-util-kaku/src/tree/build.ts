import {
  describeTag,
  type Element,
  isBlockElement,
  type Settings,
  safeAddress,
  type TagUse
} from 'kaku-language'
import type {Node, RootContent} from 'mdast'
import type {ElementData, KakuMark, LooseNode, Values} from '../types.js'
import {withQuotesApart} from './quotation-marks.js'
import {mainKey} from './read.js'
import {isPart} from './roles.js'

type Position = NonNullable<Node['position']>

// The attributes that standard nodes have fields for, the address first.
const imageProperties = ['src', 'title', 'alt']
const linkProperties = ['href', 'title']

/**
 * Make the nodes of a tag.
 *
 * They mirror its element, one node for each element in it. That lets mdast-util-to-hast give the
 * right HTML with no handlers, while the words stay in nodes that other plugins reach.
 */
export function buildTag(
  use: TagUse,
  values: Values,
  place: {tag: Position; address: Position | undefined; long: true | undefined},
  settings: Settings
): LooseNode {
  const {tag} = use
  const {root, main, block} = describeTag(use, settings)
  // A link around an image is a standard node too, so that others' plugins rewrite and check it.
  const wrapper = standardType(root) === 'link' ? 'link' : block ? 'kakuFigure' : 'kakuGroup'
  const node = root === main ? buildMain() : build(root, wrapper)

  if (root !== main && wrapper === 'link') node.data = {...node.data, kaku: {wrapper: true}}
  if (place.long) node.long = true
  return node

  function build(element: Element, type: string, key?: string): LooseNode {
    const position = copyPosition(place.tag)
    return mirror({type, position}, element, values, key, (inner) => inner === main && buildMain())
  }

  function buildMain(): LooseNode {
    const standard = standardType(main)
    const own = build(main, standard ?? tag.node, mainKey(tag))
    const isAddress = tag.value.kind === 'address'
    const fields: KakuMark = {name: tag.name, attributes: {}}

    // A link or image has its address as typed in `url`, where other plugins read and change it.
    // If it is unsafe, an empty attribute keeps it out of the HTML.
    if (isAddress && own.url === safeAddress(use.value, settings)) {
      if (!own.url) setProperty(own, standard === 'link' ? 'href' : 'src', '')
      own.url = use.value
    } else if (tag.value.kind !== 'markup') {
      fields[isAddress ? 'url' : 'argument'] = use.value
    }

    for (const key in use.attributes) {
      const value = use.attributes[key] as string | true
      const hasField = value && (key === 'alt' || key === 'title') && own[key] === value
      if (!hasField) (fields.attributes as TagUse['attributes'])[key] = value
    }

    if (!standard) return Object.assign(own, fields)

    if (own.children && main.children.length === 1 && main.children[0] === use.value) {
      own.children = [
        {type: 'text', value: use.value, position: place.address && copyPosition(place.address)}
      ]
      fields.textless = true
    }

    own.data = {...own.data, kaku: fields}
    return own
  }
}

/**
 * Give `node` the name, attributes and children of `element`.
 *
 * The key of each value must be readable from the nodes. In `<figcaption>— AUTHOR, SOURCE</figcaption>`,
 * the labels `— ` and `, ` get the keys `author` and `source`. Where no text stands before a value, an
 * empty label is added. An element that holds one value and nothing else has the key itself.
 *
 * @param defaultKey The key that children belong to when no label names one.
 * @param replace Gives the node for the tag's main element, when that is inside `element`.
 */
export function mirror(
  node: LooseNode,
  element: Element,
  values: Values,
  defaultKey?: string,
  replace?: (element: Element) => LooseNode | false
): LooseNode {
  const children: Array<LooseNode> = []
  let key = defaultKey

  setElement(node, element)

  for (const child of element.children) {
    if (typeof child === 'object' && 'slot' in child) {
      if (child.slot !== key) {
        if (children.at(-1)?.type !== 'kakuLabel') children.push({type: 'kakuLabel', value: ''})
        if (child.slot) (children.at(-1) as LooseNode).key = child.slot
      }

      key = child.slot
      for (const inner of values.get(key) ?? []) children.push(inner)
    } else {
      key = defaultKey
      children.push(
        typeof child === 'object'
          ? replace?.(child) || part(child)
          : {type: 'kakuLabel', value: child}
      )
    }
  }

  const spaced = isBlockElement(element.tagName) ? withQuotesApart(children) : children

  if (node.type !== 'image') node.children = spaced as Array<RootContent>
  if (node.position && spaced.some((child) => !child.position))
    placeGenerated(node, node.position.start)
  return node

  function part(inner: Element): LooseNode {
    const [only, more] = inner.children
    const slot = typeof only === 'object' && 'slot' in only && !more ? only.slot : undefined
    const type = standardType(inner)
    const result = mirror({type: type ?? 'kakuPart'}, inner, values, slot, replace)

    if (type) result.data = {...result.data, kaku: {part: true, ...(slot && {key: slot})}}
    else if (slot) result.key = slot

    return result
  }
}

/** Links and images are standard nodes wherever they are. */
function standardType({tagName, properties}: Element): 'image' | 'link' | undefined {
  if (tagName === 'a' && typeof properties.href === 'string') return 'link'
  return tagName === 'img' && typeof properties.src === 'string' ? 'image' : undefined
}

function setElement(node: LooseNode, {tagName, properties}: Element): void {
  const isImage = node.type === 'image'
  const own = isImage ? imageProperties : node.type === 'link' ? linkProperties : undefined

  if (own) {
    node.url = properties[own[0] as string] as string
    node.title = (properties.title as string | undefined) ?? null
    if (isImage) node.alt = (properties.alt as string | undefined) ?? null
  } else {
    node.data = {hName: tagName} as ElementData
  }

  for (const name in properties) {
    const value = properties[name]
    if (value !== undefined && value !== false && !own?.includes(name))
      setProperty(node, name, value)
  }
}

function setProperty(node: LooseNode, name: string, value: Element['properties'][string]): void {
  const data: ElementData = node.data ?? {}
  data.hProperties = {...data.hProperties, [name]: value}
  node.data = data
}

/** Give generated nodes positions. A part spans the words in it, and a label is empty, before what follows. */
function placeGenerated(node: LooseNode, fallback: Position['start']): void {
  const children = node.children ?? []
  const span = spanOf(node) ?? {start: fallback, end: fallback}
  let next = span.end

  node.position ??= copyPosition(span)

  for (const child of children.toReversed()) {
    if (!child.position) placeGenerated(child, next)
    next = (child.position as Position).start
  }

  dropBackwardPositions(children)
}

/**
 * Nodes are in the order of the HTML, which may not be that of the source: a long quote's author is
 * typed first and shown last. Tools such as remark-retext throw if a node starts on a line above the
 * end of the sibling before it. So the generated one of such a pair gets no position.
 */
function dropBackwardPositions(siblings: Array<LooseNode>): void {
  const isGenerated = (node: LooseNode): boolean => isPart(node) || node.type === 'kakuLabel'

  for (const [index, node] of siblings.entries()) {
    const before = siblings[index - 1]
    if (before && Number(node.position?.start.line) < Number(before.position?.end.line))
      delete (isGenerated(before) && !isGenerated(node) ? before : node).position
  }
}

/** The stretch of source that the nodes in `node` come from. */
function spanOf(node: LooseNode): Position | undefined {
  let span: Position | undefined

  for (const child of node.children ?? []) {
    const inner = child.position ?? spanOf(child)
    if (!inner) continue
    span ??= {...inner}
    if (Number(inner.start.offset) < Number(span.start.offset)) span.start = inner.start
    if (Number(inner.end.offset) > Number(span.end.offset)) span.end = inner.end
  }

  return span
}

function copyPosition({start, end}: Position): Position {
  return {
    start: {line: start.line, column: start.column, offset: start.offset},
    end: {line: end.line, column: end.column, offset: end.offset}
  }
}
