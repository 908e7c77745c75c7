import type {Child, Element, Markup, Properties} from '../types.js'

/** Stands for the first value of a tag, or for the content of any other construct. */
export const firstValue: Markup = {slot: undefined}

/**
 * Describe an element, for the `element` of a tag.
 *
 * @param properties Attributes by their hast names, such as `className`.
 * @param children Elements, markup values and text. Any that is `false`, empty or missing is left out.
 */
export function h(
  tagName: string,
  properties?: Properties | null,
  ...children: Array<Child | false | null | undefined>
): Element {
  return {tagName, properties: properties ?? {}, children: children.filter(Boolean) as Array<Child>}
}

export function isElement(child: Child | undefined): child is Element {
  return typeof child === 'object' && 'tagName' in child
}

export function isMarkup(child: unknown): child is Markup {
  return typeof child === 'object' && 'slot' in (child as object)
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
  if (address === undefined || root.children.every((child) => !isElement(child))) return root

  const holding = (name: string) =>
    findElement(root, ({properties, isMain}) => isMain || properties[name] === address)
  return holding('src') ?? holding('href') ?? root
}
