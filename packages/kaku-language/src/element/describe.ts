import {addressesOf, isAddress} from '../scan/addresses.js'
import {chosenValue} from '../tags/declare.js'
import type {Child, Element, Kind, Markup, Settings, TagUse} from '../types.js'
import {expect} from '../validate.js'
import {tagAddress} from './address.js'
import {endsParagraph} from './blocks.js'
import {firstValue, h, isElement, isMarkup, mainElement} from './h.js'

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

/**
 * Describe a use of a tag: call its `element` with its values, each address made safe.
 *
 * @throws What a custom tag's `element` throws, or a `TypeError` if that gives no element.
 */
export function describeTag(use: TagUse, settings: Settings): Description {
  const {tag, attributes} = use
  const keys: Record<string, Array<string> | Markup | string | true> = {}
  const unplaced = new Set(use.slots)

  for (const [key, declaration] of tag.keys) {
    const {kind} = declaration
    const given = chosenValue(declaration, attributes[key])

    if (unplaced.has(key)) keys[key] = {slot: key}
    else if (given || (given === '' && !isAddress(kind))) keys[key] = plainValue(kind, given)
  }

  const markup = unplaced.has(undefined) ? firstValue : undefined
  const first =
    tag.value.kind === 'markup'
      ? markup
      : plainValue(tag.value.kind, chosenValue(tag.value, use.value) ?? '')
  const root = tag.element(first as string, keys as Record<string, string>, {
    labels: settings.labels,
    classes: settings.classes,
    typed: {value: use.value, keys: attributes}
  })
  expect(isElement(root), `the \`element\` of \`${tag.name}\``, 'made with `h`')

  const main = mainElement(root, tag.value.kind === 'address' ? (first as string) : undefined)
  const result: Description = {root, main, block: tag.block, hasLink: false, linked: []}

  visit(root, false)

  // Words that the element has no place for follow it, so that they are not lost.
  if (unplaced.size > 0) {
    const rest = [...unplaced].flatMap((slot) => [' ', {slot}])
    result.root = h(result.block ? 'div' : 'span', {}, root, ...rest)
  }

  return result

  function plainValue<Given extends string | true>(
    kind: Kind,
    given: Given
  ): Array<string> | Given | string {
    const safe = (address: string): string => tagAddress(address, settings)
    if (kind === 'addresses') return addressesOf(`${given}`).map(safe)
    return kind === 'address' ? safe(`${given}`) : given
  }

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
