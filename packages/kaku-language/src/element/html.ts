import {htmlVoidElements} from 'html-void-elements'
import {find, html} from 'property-information'
import type {Element} from '../types.js'

const voidElements = new Set(htmlVoidElements)

/**
 * The attributes of an element.
 *
 * @returns Each by its name in HTML (`class` for `className`), with a value that is not yet escaped.
 *   `true` stands for an attribute that is written with no value.
 */
export function attributesOf({properties}: Element): Array<[name: string, value: string | true]> {
  const attributes: ReturnType<typeof attributesOf> = []

  for (const name in properties) {
    const value = properties[name]
    if (value === undefined || value === null || value === false) continue

    const {attribute, boolean, commaSeparated} = find(html, name)
    // As in hast, an empty value turns a boolean attribute off: `open: ''` leaves `details` closed.
    if (!value && boolean) continue

    const text = Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : `${value}`
    attributes.push([attribute, value === true || text])
  }

  return attributes
}

/** Whether an element has no closing tag, as `img` and `wbr` have none. */
export function isVoid({tagName}: Pick<Element, 'tagName'> | Element): boolean {
  return voidElements.has(tagName)
}
