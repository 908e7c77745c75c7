import {type Element, h} from 'kaku-language'
import type {Options, ResponsiveImages} from '../options.js'

/**
 * What the options add to the image at a URL: properties, and the `<source>` elements that go
 * before it in a `<picture>`. With no sources, it needs no picture.
 */
export function describeImage(
  address: string,
  {lazyImages, responsiveImages}: Options
): {properties: Record<string, string>; sources: Array<Element>} {
  return {
    properties: lazyImages ? {loading: 'lazy'} : {},
    sources: responsiveImages ? sourcesOf(address, responsiveImages) : []
  }
}

function sourcesOf(address: string, {widths, formats, sizes}: ResponsiveImages): Array<Element> {
  const [, name, extension, rest] = /^([^?#]*?)(?:\.(\w+))?([?#].*|)$/s.exec(address) ?? []

  // Leave a remote image alone, since its site has no resized copies. An SVG needs none.
  if (!name || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address) || extension?.toLowerCase() === 'svg')
    return []

  return (formats?.length ? formats : extension ? [extension] : []).map((format) =>
    h('source', {
      type: `image/${format.toLowerCase().replace('jpg', 'jpeg')}`,
      srcSet: widths.map((width) => `${name}-${width}.${format}${rest} ${width}w`).join(', '),
      // HTML requires `sizes` beside widths.
      sizes: sizes || '100vw'
    })
  )
}
