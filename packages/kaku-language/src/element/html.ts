import {htmlVoidElements} from 'html-void-elements'
import {find, html} from 'property-information'
import type {Element} from '../types.js'

/** The attributes of an element by their names in HTML, not yet escaped. `true` has no value. */
export function attributesOf({properties}: Element): Array<[name: string, value: string | true]> {
  const attributes: ReturnType<typeof attributesOf> = []

  for (const name in properties) {
    const value = properties[name]
    if (value === undefined || value === null || value === false) continue

    const {attribute, boolean, commaSeparated} = find(html, name)
    const text = Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : `${value}`
    attributes.push([attribute, value === true || boolean || text])
  }

  return attributes
}

/** Whether an element has no closing tag. */
export function isVoid({tagName}: Element): boolean {
  return htmlVoidElements.includes(tagName)
}
