// In `(quote: Hi author: Anon link: /a)`, only the link says that "Anon" is the author:
//
//   kakuQuote
//     kakuPart <blockquote>    text "Hi"
//     kakuPart <figcaption>    kakuLabel "— ", link (key: author) > text "Anon"
//
// When a plugin such as remark-unlink unwraps the link, "Anon" is an orphan: it has no key, and
// is read as more of the quoted text. It is found because it is not in the `blockquote`, and it
// goes to `author` because that is the free key whose element has the same labels, "— ".
import {describeTag, type Element, type Settings} from 'kaku-language'
import type {RootContent} from 'mdast'
import type {LooseNode, NodeTag} from '../types.js'
import {isSeparator} from './roles.js'

/**
 * Give the orphans of a tag their key back, in `read`.
 *
 * @param defaultKey The key that nodes without one have been read as.
 */
export function adoptOrphans(
  read: NodeTag,
  defaultKey: string | undefined,
  settings: Settings
): void {
  const orphans = findOrphans(read, defaultKey, settings)
  if (orphans.size === 0) return

  const {values} = read
  const rest = values.get(defaultKey)?.filter((node) => !orphans.has(node)) ?? []
  // The link may have been replaced and not unwrapped. The element makes its own again.
  const words = [...orphans]
    .flatMap<RootContent>((node) =>
      node.type === 'link' || node.type === 'linkReference' ? node.children : node
    )
    .filter(({type}) => type !== 'kakuLabel')
  const key = likeliestKey(read, settings)
  if (words.length > 0 && !key) return

  if (rest.length > 0) values.set(defaultKey, rest)
  else values.delete(defaultKey)
  if (words.length > 0) values.set(key, words)
  read.slots = [...values.keys()]
}

/** The nodes that were read as `key`, but are in another part than the element has for `key`. */
function findOrphans(read: NodeTag, key: string | undefined, settings: Settings): Set<RootContent> {
  const nodes = new Set(read.values.get(key))
  const parts = generatedNodes(read.main).filter(({type}) => type === 'kakuPart')
  // Parts that a program has built have no `data`, and do not mirror the element.
  if (nodes.size === 0 || !parts.some((part) => part.data && !part.key)) return new Set()

  const home = partElements(describeTag(read, settings).root).findIndex(({children}) =>
    children.some((child) => typeof child === 'object' && 'slot' in child && child.slot === key)
  )
  const others = parts.filter((part, index) => !part.key && index !== home)
  return new Set(others.flatMap(({children = []}) => children.filter((node) => nodes.has(node))))
}

/** Of the markup keys that have no value, the one that would give the labels that the node has. */
function likeliestKey(read: NodeTag, settings: Settings): string | undefined {
  const labels = generatedNodes(read.main).reduce((text, {value = ''}) => text + value, '')
  const free = [...read.tag.keys].flatMap(([key, {kind}]) =>
    kind === 'markup' && !read.values.has(key) ? key : []
  )
  const labelsWith = (key: string): string =>
    labelsOf(describeTag({...read, slots: [...read.slots, key]}, settings).root)

  return free.find((key) => labelsWith(key) === labels) ?? free[0]
}

/** The parts and labels of a tag's own element, in document order. */
function generatedNodes({children = []}: LooseNode): Array<LooseNode> {
  return children.flatMap((child) =>
    child.type === 'kakuPart' || (child.type === 'kakuLabel' && !isSeparator(child))
      ? [child, ...generatedNodes(child)]
      : []
  )
}

/** The elements that become a `kakuPart`, in document order. */
function partElements({children}: Element): Array<Element> {
  return children.flatMap((child) =>
    typeof child === 'object' && 'tagName' in child && !/^(?:a|img)$/.test(child.tagName)
      ? [child, ...partElements(child)]
      : []
  )
}

/** The generated text in an element. */
function labelsOf({children}: Element): string {
  return children
    .map((child) => (typeof child === 'string' ? child : 'slot' in child ? '' : labelsOf(child)))
    .join('')
}
