import {tagAddress} from '../element/address.js'
import {endsParagraph} from '../element/blocks.js'
import {findElement, firstValue, h, isElement, isMarkup, mainElement} from '../element/h.js'
import type {Child, Element, Markup, Properties, Settings, TagUse} from '../types.js'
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
  const unplaced = [...use.slots]

  tag.keys.forEach(({kind, default: fallback}, key) => {
    const isGiven = isAddress(kind)
      ? !!(attributes[key] || fallback)
      : (attributes[key] ?? fallback) !== undefined
    const value = isGiven ? plainValueOf(use, key, settings) : undefined

    if (unplaced.includes(key)) keys[key] = {slot: key}
    else if (value !== undefined) keys[key] = value
  })

  const markup = unplaced.includes(undefined) ? firstValue : undefined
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
  if (unplaced.length > 0) {
    const rest = unplaced.flatMap((slot) => [' ', {slot}])
    result.root = h(result.block ? 'div' : 'span', {}, root, ...rest)
  }

  return result

  function visit(element: Element, inLink: boolean): void {
    const isLink = element.tagName === 'a'

    const {properties} = element

    // In hast, these are lists of words.
    if (properties.className) properties.className = wordsIn(properties.className)
    if (properties.rel) properties.rel = wordsIn(properties.rel)

    result.hasLink ||= isLink
    result.block ||= endsParagraph(element.tagName)
    element.children = element.children.filter((child: Child) => {
      if (isElement(child)) visit(child, inLink || isLink)
      if (!isMarkup(child)) return true
      if (inLink || isLink) result.linked.push(child.slot)
      // A value that is placed twice keeps only its first place, since a node can have only one.
      return unplaced.includes(child.slot) && unplaced.splice(unplaced.indexOf(child.slot), 1)
    })
  }
}

function wordsIn(value: Properties[string]): Properties[string] {
  const text = Array.isArray(value) ? value.join(' ') : `${value}`
  return value === true || (text.match(/\S+/g) ?? [])
}
