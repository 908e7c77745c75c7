import {type Element, resolveSettings, type TagDeclaration} from 'kaku-language'
import {type Options, suiteOptions} from '../options.js'

/**
 * The options for converting a site that has Astro's `styles`. What becomes HTML keeps its classes, and so its looks.
 * Links and images lose theirs, so that they can become Markdown's.
 */
export function withBlockClasses(options: Options): Options {
  const {tags} = resolveSettings({...suiteOptions(options), classes: true})
  const plain = (name: string): TagDeclaration => ({
    ...options.tags?.[name],
    element: (...use) => withoutClass(tags.get(name)?.element(...use) as Element)
  })

  return {
    ...options,
    classes: true,
    tags: {...options.tags, link: plain('link'), image: plain('image')}
  }
}

function withoutClass(element: Element): Element {
  const {properties, children} = element
  const names = [properties.className ?? []]
    .flat()
    .filter((name) => !/^kaku-(?:image|link)$/.test(`${name}`))

  properties.className = names[0] ? (names as Array<string>) : undefined
  for (const child of children)
    if (typeof child === 'object' && 'tagName' in child) withoutClass(child)
  return element
}
