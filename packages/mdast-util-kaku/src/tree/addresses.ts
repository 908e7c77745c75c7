import {
  addressesOf,
  joinAddresses,
  type Options,
  type Settings,
  safeAddress,
  settingsOf,
  type Tag
} from 'kaku-language'
import type {Nodes} from 'mdast'
import type {ElementData, LooseNode} from '../types.js'
import {readTagNode} from './read.js'
import {isPart, kakuRole} from './roles.js'

/** One URL in a tree. */
export interface KakuAddress {
  /** As it was typed, or as a custom tag's element made it. Never empty. */
  url: string
  /** The node whose element has the URL. In a figure, that is the image or video. */
  node: Nodes
  /** Missing if the HTML has the URL in none of these, as when a component gets it. */
  attribute: 'cite' | 'href' | 'poster' | 'src' | undefined
  /** `media` is a file of `audio`, `video`, `source` or `track`, or one that a link downloads. An `iframe` is `other`, and a component's prop a `link`. */
  purpose: 'image' | 'link' | 'media' | 'other'
  /** Put another URL in the node's fields, and in `data.hProperties`, where it is made safe. */
  replace(url: string): void
}

/** One place on a node that holds a URL, such as `url` or `data.hProperties.src`, with a way to change it. */
interface Holder {
  node: LooseNode
  attribute?: KakuAddress['attribute']
  value: string
  set(url: string): void
}

// When an element has one URL in several attributes, the first of these speaks for it.
const urlAttributes = ['src', 'poster', 'href', 'cite'] as const
const mediaElements = new Set(['audio', 'source', 'track', 'video'])

// The attribute that the `url` of each standard node becomes.
const standardAttributes: Record<string, 'href' | 'src' | undefined> = {
  definition: 'href',
  image: 'src',
  link: 'href'
}

/**
 * List the URLs of the links, images, definitions and tags in a tree. Raw HTML and JSX are not read.
 * A URL that one tag has twice is listed once: a quote's `link` is both its `cite` and an `href`.
 *
 * @param options Those that the tree was parsed with. They say which keys hold URLs.
 * @returns The URLs in the order of their nodes, those of a tag before those in its text.
 */
export function kakuAddresses(tree: Nodes, options?: Options | null): Array<KakuAddress> {
  const settings = settingsOf(options)
  const addresses: Array<KakuAddress> = []
  const done = new Set<LooseNode>()

  visit(tree as LooseNode)
  return addresses

  function visit(node: LooseNode): void {
    if (!done.has(node) && (kakuRole(node) || standardAttributes[node.type])) collect(node)
    for (const child of node.children ?? []) visit(child as LooseNode)
  }

  function collect(node: LooseNode): void {
    const {main = node, tag} = readTagNode(node, settings) ?? {}
    const nodes = [...new Set([...withParts(node), ...withParts(main)])]
    const typed = typedHolders(main, tag, settings)
    const shown = nodes.flatMap((inner) => shownHolders(inner, main, settings))
    const typedAs = groupBy(typed, ({value}) => safeAddress(value, settings))
    const shownAs = groupBy(shown, ({value}) => value)
    const groups = groupBy(
      [...typed, ...shown.filter(({attribute}) => attribute)],
      ({value}) => typedAs.get(value)?.[0]?.value ?? value
    )

    for (const inner of nodes) done.add(inner)

    for (const [url, own] of groups) {
      // A component can get a URL in any property. In an element, only attributes such as `href` count, since other text may just look like a URL.
      const holders = own.some(({attribute}) => attribute)
        ? own
        : own.concat(shownAs.get(safeAddress(url, settings)) ?? [])
      if (url) addresses.push(addressOf(url, holders, !!options?.tags?.[`${tag?.name}`]?.component))
    }
  }
}

function groupBy(
  holders: Array<Holder>,
  keyOf: (holder: Holder) => string
): Map<string, Array<Holder>> {
  const groups = new Map<string, Array<Holder>>()

  for (const holder of holders) {
    const key = keyOf(holder)
    if (!groups.get(key)?.push(holder)) groups.set(key, [holder])
  }

  return groups
}

function withParts(node: LooseNode): Array<LooseNode> {
  return [node, ...((node.children ?? []) as Array<LooseNode>).filter(isPart).flatMap(withParts)]
}

/** The fields with URLs as they were typed: the node's `url`, and its keys that hold any. */
function typedHolders(node: LooseNode, tag: Tag | undefined, settings: Settings): Array<Holder> {
  const fields = node.data?.kaku ?? node
  const {attributes = {}} = fields
  const attribute = standardAttributes[node.type]
  const holders: Array<Holder> = []

  if (attribute && hasTypedUrl(node)) {
    const set = (url: string): void => setUrl(node, attribute, url, settings)
    holders.push({node, attribute, value: node.url ?? '', set})
  } else if (fields.url) {
    holders.push({node, value: fields.url, set: (url) => Object.assign(fields, {url})})
  }

  if (tag?.value.kind === 'addresses') holders.push(...listHolders(node, fields, 'argument'))

  for (const [key, {kind}] of tag?.keys ?? []) {
    const value = attributes[key]

    if (kind === 'addresses') holders.push(...listHolders(node, attributes, key))
    if (kind === 'address' && typeof value === 'string')
      holders.push({node, value, set: (url) => Object.assign(attributes, {[key]: url})})
  }

  return holders
}

/** A holder for each URL in a field that is a list of them. */
function listHolders(node: LooseNode, target: object, field: string): Array<Holder> {
  const urls = addressesOf((target as Record<string, string | undefined>)[field] ?? '')

  return urls.map((value, index) => ({
    node,
    value,
    set(url) {
      urls[index] = url
      Object.assign(target, {[field]: joinAddresses(urls)})
    }
  }))
}

/** The strings that go to the attributes of a node's element. URLs in them are encoded and safe. */
function shownHolders(node: LooseNode, main: LooseNode, settings: Settings): Array<Holder> {
  if (!kakuRole(node) && !node.data?.kaku) return []

  const own = standardAttributes[node.type]
  const {hProperties = {}} = (node.data ?? {}) as ElementData
  const holder = (target: object, field: string, value: string, name: string): Holder => ({
    node,
    attribute: urlAttributes.find((attribute) => attribute === name),
    value,
    set: (url) => Object.assign(target, {[field]: safeAddress(url, settings)})
  })
  const holders = Object.entries(hProperties).flatMap(([name, value]) => {
    // A component gets a list of addresses as an array.
    if (Array.isArray(value)) return value.map((one, at) => holder(value, `${at}`, `${one}`, name))
    return typeof value === 'string' && name !== own ? holder(hProperties, name, value, name) : []
  })

  if (own && !(node === main && hasTypedUrl(node)))
    holders.push(holder(node, 'url', node.url ?? '', own))
  return holders
}

/** Whether a node's `url` is what was typed. A custom tag may make another URL of it, and `data.kaku` then has the typed one. */
function hasTypedUrl(node: LooseNode): boolean {
  return node.data?.kaku?.url === undefined
}

/** The `url` of a tag's link or image is as typed. An empty attribute hides it if it is unsafe. */
function setUrl(node: LooseNode, attribute: string, url: string, settings: Settings): void {
  const data = node.data as ElementData | undefined

  node.url = url
  if (!data?.kaku) return
  if (!safeAddress(url, settings)) data.hProperties = {...data.hProperties, [attribute]: ''}
  else delete data.hProperties?.[attribute]
}

function addressOf(url: string, holders: Array<Holder>, isComponent: boolean): KakuAddress {
  const attribute = urlAttributes.find((name) => holders.some((held) => held.attribute === name))
  const {node} = holders.find((held) => held.attribute === attribute) as Holder

  return {
    url,
    node: node as Nodes,
    attribute,
    purpose: isComponent && !attribute ? 'link' : purposeOf(node, attribute),
    replace(other) {
      for (const holder of holders) holder.set(other)
    }
  }
}

function purposeOf(node: LooseNode, attribute: KakuAddress['attribute']): KakuAddress['purpose'] {
  const {hName = '', hProperties} = (node.data ?? {}) as ElementData

  if (attribute === 'href' && hProperties?.download) return 'media'
  if (attribute === 'href' || attribute === 'cite') return 'link'
  if (attribute && node.type === 'image') return 'image'
  return attribute && mediaElements.has(hName) ? 'media' : 'other'
}
