import {htmlVoidElements} from 'html-void-elements'
import type {CompileContext} from 'micromark-util-types'
import {find, html} from 'property-information'
import {isElement} from './tags/element.js'
import type {Element, Properties} from './types.js'

/** Write an element, with the HTML of each markup value in its slot. */
export function writeElement(
  context: CompileContext,
  element: Element,
  slots: ReadonlyMap<string | undefined, string>
): void {
  const {tagName, properties, children} = element
  const isVoid = htmlVoidElements.includes(tagName)

  context.tag(`<${tagName}${attributes(context, properties)}${isVoid ? ' />' : '>'}`)

  if (tagName === 'img' && inAltText(context)) {
    context.raw(context.encode(`${properties.alt ?? ''}`))
  }

  for (const child of children) {
    if (typeof child === 'string') context.raw(context.encode(child))
    else if (isElement(child)) writeElement(context, child, slots)
    else context.raw(slots.get(child.slot) ?? '')
  }

  if (!isVoid) context.tag(`</${tagName}>`)
}

function attributes(context: CompileContext, properties: Properties): string {
  let result = ''

  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue
    const {attribute, boolean, commaSeparated} = find(html, name)
    const text = Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : `${value}`
    result +=
      value === true || boolean ? ` ${attribute}` : ` ${attribute}="${context.encode(text)}"`
  }

  return result
}

/** In the alt text of a Markdown image, micromark drops tags. */
function inAltText(context: CompileContext): boolean {
  context.buffer()
  context.tag('<')
  return context.resume() === ''
}
