import type {Element, Root} from 'hast'
import {SKIP, visit} from 'unist-util-visit'
import type {Options, ResponsiveImages} from '../options.js'

/** Load images lazily, and offer them in several widths and formats. */
export function rehypeImages({lazyImages, responsiveImages}: Options): (tree: Root) => undefined {
  return (tree) => {
    visit(tree, {type: 'element', tagName: 'img'}, (image: Element, index, parent) => {
      if (lazyImages) image.properties.loading = 'lazy'
      if (responsiveImages && parent && index !== undefined) {
        parent.children[index] = toPicture(image, responsiveImages)
      }

      return SKIP
    })
  }
}

function toPicture(image: Element, {widths, formats, sizes}: ResponsiveImages): Element {
  const address = `${image.properties.src ?? ''}`
  const path = address.replace(/[?#].*/, '')
  const extension = /\.(\w+)$/.exec(path)?.[1]
  const name = extension ? path.slice(0, -extension.length - 1) : path
  const offered = formats?.length ? formats : extension ? [extension] : []

  // Another site has no such files, and a drawing needs none.
  if (!name || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address) || extension?.toLowerCase() === 'svg')
    return image
  if (offered.length === 0) return image

  const sources = offered.map(
    (format): Element => ({
      type: 'element',
      tagName: 'source',
      properties: {
        type: `image/${format.toLowerCase().replace('jpg', 'jpeg')}`,
        srcSet: widths
          .map((width) => `${name}-${width}.${format}${address.slice(path.length)} ${width}w`)
          .join(', '),
        sizes: sizes ?? undefined
      },
      children: []
    })
  )

  return {type: 'element', tagName: 'picture', properties: {}, children: [...sources, image]}
}
