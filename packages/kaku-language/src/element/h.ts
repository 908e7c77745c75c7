import type {Child, Element, Markup, Properties} from '../types.js'

/** Stands for the first value of a tag, or for the content of any other construct. */
export const firstValue: Markup = {slot: undefined}

/** Describe an element. Strings are text, and children that are `false` or missing are left out. */
export function h(
  tagName: string,
  properties?: Properties | null,
  ...children: Array<Child | false | null | undefined>
): Element {
  return {
    tagName,
    properties: properties ?? {},
    children: children.filter((child): child is Child => !!child)
  }
}

export function isElement(child: Child | undefined): child is Element {
  return typeof child === 'object' && 'tagName' in child
}

export function isMarkup(child: Child | undefined): child is Markup {
  return typeof child === 'object' && 'slot' in child
}

/** The first element that passes `test`, in document order. */
export function findElement(
  element: Element,
  test: (element: Element) => unknown
): Element | undefined {
  if (test(element)) return element

  for (const child of element.children) {
    const found = isElement(child) && findElement(child, test)
    if (found) return found
  }

  return undefined
}

/** The element that a tag is about: the one that has its address, else the outermost. */
export function mainElement(root: Element, address: string | undefined): Element {
  return (
    (address !== undefined &&
      (findElement(root, ({properties}) => properties.src === address) ??
        findElement(root, ({properties}) => properties.href === address))) ||
    root
  )
}
