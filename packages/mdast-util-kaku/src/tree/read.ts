// The reverse of `build.ts`: from nodes, which plugins may have changed, to the values of a tag.
import {
  describeTag,
  type Element,
  type Options,
  resolveSettings,
  type Settings,
  safeAddress,
  type Tag
} from 'kaku-language'
import type {Definition, ImageReference, Nodes, RootContent} from 'mdast'
import type {LooseNode, NodeTag, Values} from '../types.js'
import {adoptOrphans} from './orphans.js'
import {isPart, isSeparator, kakuRole} from './roles.js'

/** The values of a tag, by the names they are typed with. */
export interface KakuValues {
  name: string
  /** The first value: nodes if it is markup. */
  value: Array<RootContent> | string
  keys: Record<string, Array<RootContent> | string | true>
}

/**
 * Get the values of the tag that a node stands for.
 *
 * @param node The outermost node of the tag: for an image with a caption, the figure.
 * @param options Those that the tree was parsed with. Needed for custom tags and `extras`.
 * @returns Nothing if the node is no tag, or one that `options` does not declare.
 * @throws {TypeError} If an option is not valid.
 */
export function kakuValues(node: Nodes, options?: Options | null): KakuValues | undefined {
  const read = readTagNode(node, resolveSettings(options))
  if (!read) return undefined

  const keys: KakuValues['keys'] = {...read.attributes}
  for (const [key, nodes] of read.values) if (key) keys[key] = nodes

  const value = read.tag.value.kind === 'markup' ? (read.values.get(undefined) ?? []) : read.value
  return {name: read.tag.name, value, keys}
}

/**
 * The key that a tag's children belong to if nothing says otherwise. That is the first value
 * (`undefined`) if it is markup, as in a quote, or else the first markup key, as `text` in a link.
 */
export function mainKey(tag: Tag): string | undefined {
  if (tag.value.kind === 'markup') return undefined
  for (const [key, {kind}] of tag.keys) if (kind === 'markup') return key
  return undefined
}

/** The types of the nodes that stand for a tag and for nothing else. */
export function tagTypes({tags}: Settings): Array<string> {
  return ['kakuFigure', 'kakuGroup', 'kakuTag', ...[...tags.values()].map(({node}) => node)]
}

/**
 * Undo `buildTag`.
 *
 * @param definitions To find an image again that a plugin has made a reference of.
 */
export function readTagNode(
  node: LooseNode,
  settings: Settings,
  definitions?: Map<string, Definition>
): NodeTag | undefined {
  const values: Values =
    kakuRole(node) === 'wrapper' || node.data?.kaku?.wrapper
      ? readValues(node)
      : new Map([[undefined, [node as RootContent]]])
  const [first, ...unlabelled] = (values.get(undefined) ?? []) as Array<LooseNode>
  const main = first && first !== node ? withoutReferences(first, definitions) : first
  const tag = main && tagOf(main, settings, main !== node)
  if (!tag) return undefined

  const fields = main.data?.kaku ?? main
  const attributes = {...fields.attributes}
  const value = fields.argument ?? fields.url ?? main.url ?? ''
  const [only, more] = main.children ?? []
  // The text of `(link: /a)` is generated, unless a plugin has changed it.
  const showsUrl =
    main.data?.kaku?.textless && !more && only?.type === 'text' && only.value === value

  values.delete(undefined)
  if (!showsUrl) readValues(main, mainKey(tag), values)

  // Keep the nodes that a program has put in a figure beside its image, as more of the caption.
  for (const child of unlabelled) append(values, mainKey(tag), child)

  for (const key of ['alt', 'title'] as const) {
    const own = attributes[key] || main[key]
    if (own && tag.keys.has(key)) attributes[key] = own
  }

  const read = {tag, value, attributes, values, slots: [...values.keys()], main}
  if (attributes.link) takeChangedLink(read, node, settings)
  if (main === node) adoptOrphans(read, mainKey(tag), settings)
  return read
}

/** A plugin may have rewritten the link that `link:` has become. Then that is the key's value. */
function takeChangedLink(read: NodeTag, node: LooseNode, settings: Settings): void {
  const url = linkIn(node)?.url
  const typed = safeAddress(`${read.attributes.link}`, settings)
  const hasTyped = ({properties, children}: Element): boolean =>
    properties.href === typed ||
    children.some((child) => typeof child === 'object' && 'tagName' in child && hasTyped(child))

  // Only if the element has the typed URL as it is: a custom tag may have made another of it.
  if (url && url !== typed && hasTyped(describeTag(read, settings).root)) read.attributes.link = url
}

/** The link of a tag's own element. */
function linkIn(node: LooseNode): LooseNode | undefined {
  if (node.type === 'link') return node.data?.kaku?.name ? undefined : node
  return ((node.children ?? []) as Array<LooseNode>).filter(isPart).map(linkIn).find(Boolean)
}

/** The image in a figure as it was before a plugin such as remark-reference-links replaced it. */
function withoutReferences(
  node: LooseNode,
  definitions: Map<string, Definition> | undefined
): LooseNode {
  const [only, more] = node.children ?? []
  if (node.type === 'linkReference' && only && !more) return withoutReferences(only, definitions)

  const definition =
    node.type === 'imageReference' && definitions?.get((node as ImageReference).identifier)
  return definition ? {...node, type: 'image', url: definition.url, title: definition.title} : node
}

/** Gather the nodes that the author wrote in `parent` by key, without the parts and labels around them. */
export function readValues(
  parent: LooseNode,
  defaultKey?: string,
  values: Values = new Map()
): Values {
  let key = defaultKey

  for (const child of (parent.children ?? []) as Array<LooseNode>) {
    if (isSeparator(child)) continue

    if (child.type === 'kakuLabel') {
      key = child.key ?? defaultKey
    } else if (isPart(child)) {
      readValues(child, child.key ?? child.data?.kaku?.key ?? defaultKey, values)
      key = defaultKey
    } else {
      append(values, key, child)
    }
  }

  return values
}

function append(values: Values, key: string | undefined, node: LooseNode): void {
  const nodes = values.get(key) ?? []
  nodes.push(node as RootContent)
  values.set(key, nodes)
}

function tagOf(node: LooseNode, settings: Settings, wrapped: boolean): Tag | undefined {
  const isStandard = node.type === 'link' || node.type === 'image'
  // An image that has no `data.kaku` is Markdown's, unless it is in a figure.
  const name = isStandard ? (node.data?.kaku?.name ?? (wrapped ? node.type : '')) : node.name

  return name === undefined
    ? [...settings.tags.values()].find((tag) => tag.node === node.type && node.type !== 'kakuTag')
    : settings.tags.get(name)
}

/** Whether `node`, or one inside it, was written in Kaku. `~a~` does not count, as GFM has it too. */
export function holdsKaku(node: Nodes): boolean {
  return (
    !!kakuRole(node) ||
    (node.type !== 'delete' && !!node.data?.kaku) ||
    ('children' in node && node.children.some(holdsKaku))
  )
}
