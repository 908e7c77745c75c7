import {describeTag, type Element, type Settings, type TagUse} from 'kaku-language'
import type {RootContent} from 'mdast'
import type {LooseNode} from '../types.js'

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
  const parts = descendants(node).filter(({type}) => type === 'kakuPart')
  if (!parts.some(({key, data}) => data && !key) || taken.length === 0) return read

  const holder = partsOf(describeTag(read, settings).root).findIndex(({children}) =>
    children.some(
      (child) => typeof child === 'object' && 'slot' in child && child.slot === defaultKey
    )
  )
  const claimed = new Set(taken)
  const orphans = new Set(
    parts
      .filter(({key}, index) => !key && index !== holder)
      .flatMap(({children = []}) => children.filter((child) => claimed.has(child)))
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

/** The elements that become parts, in the order of `descendants`. */
function partsOf({children}: Element): Array<Element> {
  return children.flatMap((child) =>
    typeof child === 'object' && 'tagName' in child && !/^(?:a|img)$/.test(child.tagName)
      ? [child, ...partsOf(child)]
      : []
  )
}

function labelsOf({children}: Element): string {
  return children
    .map((child) => (typeof child === 'string' ? child : 'slot' in child ? '' : labelsOf(child)))
    .join('')
}
