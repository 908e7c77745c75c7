import type {ResponsiveImages} from '../options.js'

/** The attributes of a `<source>`. */
export interface ImageSource {
  type: string
  srcSet: string
  sizes: string
}

/** The widths and formats in which an image is offered, if any. */
export function sourcesOf(
  address: string,
  {widths, formats, sizes}: ResponsiveImages
): Array<ImageSource> {
  const path = address.replace(/[?#].*/, '')
  const extension = /\.(\w+)$/.exec(path)?.[1]
  const name = extension ? path.slice(0, -extension.length - 1) : path
  const offered = formats?.length ? formats : extension ? [extension] : []

  // Another site has no such files, and a drawing needs none.
  if (!name || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address) || extension?.toLowerCase() === 'svg')
    return []

  return offered.map((format) => ({
    type: `image/${format.toLowerCase().replace('jpg', 'jpeg')}`,
    srcSet: widths
      .map((width) => `${name}-${width}.${format}${address.slice(path.length)} ${width}w`)
      .join(', '),
    // Widths are invalid without it.
    sizes: sizes || '100vw'
  }))
}
