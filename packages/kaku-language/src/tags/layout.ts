// `width: 50%` and `align`. They are inline styles, so that they work on a site with no stylesheet.
import {h} from '../element/h.js'
import type {Element, KeyDeclarations, Markup} from '../types.js'

const pixels = /^\d+(?:\.\d+)?$/
const percentage = /^(?:100|\d{1,2}(?:\.\d{1,9})?)%$/

const alignments = {
  left: 'float:left;clear:both;margin:0 1em 1em 0',
  right: 'float:right;clear:both;margin:0 0 1em 1em',
  center: 'display:block;margin-inline:auto'
}

/** The keys that size and place an image or a video. */
export const layoutKeys = {
  width: size((value) => pixels.test(value) || percentage.test(value), 'pixels or a percentage'),
  height: size((value) => pixels.test(value), 'pixels'),
  align: {
    kind: 'string',
    oneOf: Object.keys(alignments),
    fits: (value: string) => Object.hasOwn(alignments, value)
  }
} satisfies KeyDeclarations

export interface Layout {
  width?: string
  height?: string
  align?: string
  figcaption?: Markup
}

/**
 * Size and place an image or a video, and put it in a figure if it has a caption.
 *
 * @param outer The media, or the link around it.
 */
export function laidOut(media: Element, outer: Element, layout: Layout): Element {
  const {align, figcaption} = layout
  // A program may have put `600px` in a tree.
  const width = layout.width?.replace(/px$/, '') ?? ''
  const height = layout.height?.replace(/px$/, '') ?? ''
  const root = figcaption ? h('figure', {}, outer, h('figcaption', {}, figcaption)) : outer
  const isShare = percentage.test(width)
  const place = alignments[align as keyof typeof alignments]

  if (pixels.test(width)) media.properties.width = width
  if (pixels.test(height)) media.properties.height = height
  if (!isShare && !place) return root

  // `height:auto` keeps the proportions of narrowed media, unless the author has given only a height.
  const shape = (width || !height) && 'height:auto'
  // A float takes at most half of the width, so that text fits beside it on a narrow screen.
  const limit = align === 'center' ? 'max-width:100%' : 'max-width:50%'
  const box = [isShare ? `width:${width}` : limit, place ?? 'margin-inline:0']

  if (figcaption) {
    const isCentred = align === 'center'

    setStyle(
      root,
      ...box,
      pixels.test(width) && `width:${width}px`,
      isCentred && 'text-align:center'
    )
    setStyle(media, isShare ? 'width:100%' : 'max-width:100%', shape, isCentred && place)
  } else {
    setStyle(media, ...box, shape)
  }

  return root
}

function setStyle(element: Element, ...declarations: Array<string | false | undefined>): void {
  element.properties.style = declarations.filter(Boolean).join(';')
}

function size(isSize: (value: string) => boolean, units: string) {
  const fits = (value: string): boolean => value === 'auto' || isSize(value)
  const validate = (value: string): string | undefined =>
    fits(value) ? undefined : `it is left out; give ${units}`

  return {kind: 'string', fits, validate} as const
}
