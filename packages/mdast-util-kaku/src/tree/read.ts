import {type Options, resolveSettings, type Settings, type Tag, type TagUse} from 'kaku-language'
import type {Definition, ImageReference, Nodes, RootContent} from 'mdast'
import type {LooseNode} from '../types.js'
import {adoptOrphans} from './orphans.js'

/** The markup values of a construct by key, with `undefined` for the first value. */
export type Values = Map<string | undefined, Array<RootContent>>

/** A tag as its nodes are now. */
export interface NodeTag extends TagUse {
  values: Values
  /** The node with the tag's fields: the one that was read, or one inside a figure. */
  main: LooseNode
}

/** The values of a tag, by the names they are typed with. */
export interface KakuValues {
  name: string
  /** The first value: nodes if it is markup. */
  value: Array<RootContent> | string
  keys: Record<string, Array<RootContent> | string | true>
}

/** Get the values of the tag that a node stands for, if it stands for one. */
export function kakuValues(node: Nodes, options?: Options | null): KakuValues | undefined {
  const read = readTagNode(node, resolveSettings(options))
  if (!read) return undefined

  const keys: KakuValues['keys'] = {...read.attributes}
  for (const [key, nodes] of read.values) if (key) keys[key] = nodes

  const value = read.tag.value.kind === 'markup' ? (read.values.get(undefined) ?? []) : read.value
  return {name: read.tag.name, value, keys}
}

/** The key whose markup stands in a tag's own node with no label: `undefined`, or the first. */
export function mainKey(tag: Tag): string | undefined {
  if (tag.value.kind === 'markup') return undefined
  for (const [key, {kind}] of tag.keys) if (kind === 'markup') return key
  return undefined
}

/** The types of the nodes that stand for a tag and for nothing else. */
export function tagTypes({tags}: Settings): Array<string> {
  return ['kakuFigure', 'kakuGroup', 'kakuTag', ...[...tags.values()].map(({node}) => node)]
}

export function isWrapper(node: LooseNode): boolean {
  return node.type === 'kakuFigure' || node.type === 'kakuGroup'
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
  const values: Values = isWrapper(node)
    ? readValues(node)
    : new Map([[undefined, [node as RootContent]]])
  const [first, ...unlabelled] = (values.get(undefined) ?? []) as Array<LooseNode>
  const main = first && first !== node ? restored(first, definitions) : first
  const tag = main && tagOf(main, settings, main !== node)
  if (!tag) return undefined

  const fields = main.data?.kaku ?? main
  const attributes = {...fields.attributes}
  const value = fields.argument ?? fields.url ?? main.url ?? ''
  const [only, more] = main.children ?? []

  values.delete(undefined)
  if (!(main.data?.kaku?.textless && !more && only?.type === 'text' && only.value === value)) {
    readValues(main, mainKey(tag), values)
  }

  // What a program has put in a figure beside its image.
  for (const child of unlabelled) append(values, mainKey(tag), child)

  for (const key of ['alt', 'title'] as const) {
    const own = attributes[key] || main[key]
    if (own && tag.keys.has(key)) attributes[key] = own
  }

  const read = {tag, value, attributes, values, slots: [...values.keys()], main}
  return main === node ? adoptOrphans(read, node, mainKey(tag), settings) : read
}

/** What stood first in a figure, before a plugin made references of its links and images. */
function restored(node: LooseNode, definitions: Map<string, Definition> | undefined): LooseNode {
  const [only, more] = node.children ?? []
  if (node.type === 'linkReference' && only && !more) return restored(only, definitions)

  const definition =
    node.type === 'imageReference' && definitions?.get((node as ImageReference).identifier)
  return definition ? {...node, type: 'image', url: definition.url, title: definition.title} : node
}

/** Gather the nodes that people wrote, by key, from among the parts and labels of `parent`. */
export function readValues(
  parent: LooseNode,
  defaultKey?: string,
  values: Values = new Map()
): Values {
  let key = defaultKey

  for (const child of (parent.children ?? []) as Array<LooseNode>) {
    if (child.type === 'kakuLabel') {
      key = child.key ?? defaultKey
    } else if (child.type === 'kakuPart' || child.data?.kaku?.part) {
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
  // In a figure, an image with no mark can only be the tag of that name.
  const name = isStandard ? (node.data?.kaku?.name ?? (wrapped ? node.type : '')) : node.name

  return name === undefined
    ? [...settings.tags.values()].find((tag) => tag.node === node.type && node.type !== 'kakuTag')
    : settings.tags.get(name)
}

/** Whether a node was written in Kaku, or holds one that was. Tildes do not count, as they may be GFM's. */
export function holdsKaku(node: Nodes): boolean {
  return (
    node.type.startsWith('kaku') ||
    (node.type !== 'delete' && !!node.data?.kaku) ||
    ('children' in node && node.children.some(holdsKaku))
  )
}
