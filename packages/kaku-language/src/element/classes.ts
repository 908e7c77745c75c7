// The `classes` option. `elements.css`, beside this file, styles these classes.
import type {Element} from '../types.js'
import {isElement} from './h.js'

/** The class of each element in a built-in construct, by its name in HTML, less `kaku-`. */
const classNames: Readonly<Record<string, string>> = {
  a: 'link',
  aside: 'aside',
  audio: 'audio',
  blockquote: 'quote-text',
  code: 'task-mark',
  dd: 'definition',
  details: 'details',
  dl: 'definition-list',
  dt: 'term',
  figcaption: 'caption',
  figure: 'figure',
  img: 'image',
  li: 'task',
  p: 'aside-label',
  span: 'task-label',
  summary: 'summary',
  ul: 'task-list',
  video: 'video'
}

/**
 * Give a built-in construct's element, and each one in it, its class. Those that it has stay.
 *
 * @param names The classes of `element` itself, less `kaku-`, if not the usual one for its name.
 * @returns `element`.
 */
export function addClasses(element: Element, names?: Array<string>): Element {
  const {tagName, properties, children} = element
  const ours = (names ?? [classNames[tagName]]).flatMap((name) => (name ? `kaku-${name}` : []))

  if (ours.length > 0)
    properties.className = [ours, properties.className ?? []].flat() as Array<string>
  for (const child of children) if (isElement(child)) addClasses(child)
  return element
}
