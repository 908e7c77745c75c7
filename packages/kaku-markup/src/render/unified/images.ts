import type {Element, Root} from 'hast'
import {SKIP, visit} from 'unist-util-visit'
import type {Options, ResponsiveImages} from '../../options.js'
import {sourcesOf} from '../../page/images.js'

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

function toPicture(image: Element, settings: ResponsiveImages): Element {
  const sources = sourcesOf(`${image.properties.src ?? ''}`, settings).map(
    (source): Element => ({
      type: 'element',
      tagName: 'source',
      properties: {...source},
      children: []
    })
  )

  return sources.length > 0
    ? {type: 'element', tagName: 'picture', properties: {}, children: [...sources, image]}
    : image
}
