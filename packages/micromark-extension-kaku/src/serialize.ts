import {attributesOf, type Element, isVoid} from 'kaku-language'
import type {CompileContext} from 'micromark-util-types'

/** Write an element, with the HTML of each markup value in its slot. */
export function writeElement(
  context: CompileContext,
  element: Element,
  slots: ReadonlyMap<string | undefined, string>
): void {
  const {tagName, properties, children} = element
  const attributes = attributesOf(element).map(([name, value]) =>
    value === true ? ` ${name}` : ` ${name}="${context.encode(value)}"`
  )

  context.tag(`<${tagName}${attributes.join('')}${isVoid(element) ? ' />' : '>'}`)

  if (tagName === 'img' && inAltText(context)) {
    context.raw(context.encode(`${properties.alt ?? ''}`))
  }

  for (const child of children) {
    if (typeof child === 'string') context.raw(context.encode(child))
    else if ('tagName' in child) writeElement(context, child, slots)
    else context.raw(slots.get(child.slot) ?? '')
  }

  if (!isVoid(element)) context.tag(`</${tagName}>`)
}

/** Whether this is the alt text of a Markdown image. micromark drops tags there, so write one and see. */
function inAltText(context: CompileContext): boolean {
  context.buffer()
  context.tag('<')
  return context.resume() === ''
}
