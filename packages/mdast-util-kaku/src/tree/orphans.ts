import {describeTag, type Element, type Settings, type TagUse} from 'kaku-language'
import type {RootContent} from 'mdast'
import type {ElementData, LooseNode} from '../types.js'

interface Use extends TagUse {
  values: Map<string | undefined, Array<RootContent>>
}

/**
 * A link in a tag's element, such as that around an author, is what names the key of its words. Where a
 * plugin has replaced or unwrapped it, find that key again from the element.
 *
 * @param defaultKey The key that words with no label have been taken for.
 */
export function adoptOrphans<Read extends Use>(
  read: Read,
  node: LooseNode,
  defaultKey: string | undefined,
  settings: Settings
): Read {
  const taken = read.values.get(defaultKey) ?? []
  const parts = descendants(node).filter(({type, key, data}) => type === 'kakuPart' && !key && data)
  if (parts.length === 0 || taken.length === 0) return read

  const holder = holderOf(describeTag(read, settings).root, defaultKey)?.tagName
  const orphans = new Set(
    parts
      .filter(({data}) => (data as ElementData).hName !== holder)
      .flatMap(({children = []}) => children.filter((child) => taken.includes(child)))
  )
  if (orphans.size === 0) return read

  const rest = taken.filter((child) => !orphans.has(child))
  const words = [...orphans]
    .flatMap(
      (child): Array<RootContent> =>
        /^link/.test(child.type) && 'children' in child ? child.children : [child]
    )
    .filter(({type}) => type !== 'kakuLabel')
  const labels = descendants(node)
    .map(({type, value}) => (type === 'kakuLabel' ? value : ''))
    .join('')
  const free = [...read.tag.keys].flatMap(([key, {kind}]) =>
    kind === 'markup' && !read.values.has(key) ? key : []
  )
  // The generated words tell the keys apart: a dash stands before an author, and none before a source.
  const key =
    free.find(
      (slot) =>
        labelsOf(describeTag({...read, slots: [...read.slots, slot]}, settings).root) === labels
    ) ?? free[0]

  if (words.length > 0 && !key) return read
  if (rest.length > 0) read.values.set(defaultKey, rest)
  else read.values.delete(defaultKey)
  if (words.length > 0) read.values.set(key, words)
  return {...read, slots: [...read.values.keys()]}
}

/** The parts and labels of a tag's own element. */
function descendants({children = []}: LooseNode): Array<LooseNode> {
  return (children as Array<LooseNode>).flatMap((child) =>
    child.type === 'kakuPart'
      ? [child, ...descendants(child)]
      : child.type === 'kakuLabel'
        ? [child]
        : []
  )
}

function holderOf(element: Element, slot: string | undefined): Element | undefined {
  for (const child of element.children) {
    if (typeof child === 'string') continue
    const found = 'slot' in child ? child.slot === slot && element : holderOf(child, slot)
    if (found) return found
  }

  return undefined
}

function labelsOf({children}: Element): string {
  return children
    .map((child) => (typeof child === 'string' ? child : 'slot' in child ? '' : labelsOf(child)))
    .join('')
}
