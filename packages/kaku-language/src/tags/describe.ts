import {tagAddress} from '../element/address.js'
import {endsParagraph} from '../element/blocks.js'
import {findElement, firstValue, h, isElement, isMarkup, mainElement} from '../element/h.js'
import type {Child, Element, Markup, Settings, TagUse} from '../types.js'
import {isAddress} from './kinds.js'
import {type PlainValue, plainValueOf} from './values.js'

/** The element of a tag, and what follows from it. Every path to HTML starts here. */
export interface Description {
  root: Element
  /** The element that has the tag's address, else `root`. */
  main: Element
  /** Whether it cannot stand in a paragraph. */
  block: boolean
  /** Whether it is or holds an `a`, and so cannot stand in a link. */
  hasLink: boolean
  /** The keys whose markup is inside an `a`, with `undefined` for the first value. */
  linked: Array<string | undefined>
}

/** Whether a tag's element has one of its URLs as it is. A custom tag may make something else of it, such as `mailto:` and it. */
export function writesUrl(use: TagUse, url: string, settings: Settings): boolean {
  const written = tagAddress(url, settings)
  const hasUrl = ({properties: {cite, href, poster, src}}: Element): boolean =>
    [cite, href, poster, src].includes(written)

  try {
    return !!findElement(describeTag(use, settings).root, hasUrl)
  } catch {
    // The element needs a key that has not been read yet.
    return false
  }
}

/**
 * Describe a use of a tag: call its `element` with its values, each address made safe.
 *
 * @throws What a custom tag's `element` throws, or a `TypeError` if that gives no element.
 */
export function describeTag(use: TagUse, settings: Settings): Description {
  const {tag, attributes} = use
  const keys: Record<string, Markup | PlainValue> = {}
  const unplaced = new Set(use.slots)

  for (const [key, {kind, default: fallback}] of tag.keys) {
    const isEmptyAddress = isAddress(kind) && !attributes[key] && !fallback
    const given = unplaced.has(key) ? {slot: key} : plainValueOf(use, key, settings)
    if (given !== undefined && !isEmptyAddress) keys[key] = given
  }

  const markup = unplaced.has(undefined) ? firstValue : undefined
  const first =
    tag.value.kind === 'markup' ? markup : (plainValueOf(use, undefined, settings) ?? '')
  const root = tag.element(first as string, keys as Record<string, string>, {
    name: tag.name,
    labels: settings.labels,
    classes: settings.classes,
    typed: {value: use.value, keys: attributes}
  })
  if (!isElement(root))
    throw new TypeError(`Expected the \`element\` of \`${tag.name}\` to be made with \`h\``)

  const main = mainElement(root, tag.value.kind === 'address' ? (first as string) : undefined)
  const result: Description = {root, main, block: tag.block, hasLink: false, linked: []}

  visit(root, false)

  // Words that the element has no place for follow it, so that they are not lost.
  if (unplaced.size > 0) {
    const rest = [...unplaced].flatMap((slot) => [' ', {slot}])
    result.root = h(result.block ? 'div' : 'span', {}, root, ...rest)
  }

  return result

  function visit(element: Element, inLink: boolean): void {
    const isLink = element.tagName === 'a'

    // In hast, these are lists of words.
    for (const name of ['className', 'rel']) {
      const value = element.properties[name]
      if (value && value !== true)
        element.properties[name] = [value].flat().join(' ').match(/\S+/g) ?? []
    }

    result.hasLink ||= isLink
    result.block ||= endsParagraph(element.tagName)
    element.children = element.children.filter((child: Child) => {
      if (isElement(child)) visit(child, inLink || isLink)
      if (!isMarkup(child)) return true
      if (inLink || isLink) result.linked.push(child.slot)
      // A value that is placed twice keeps only its first place, since a node can have only one.
      return unplaced.delete(child.slot)
    })
  }
}
