import {percentDecode} from 'kaku-language'
import type {Root} from 'mdast'
import {codeValue, toJsx} from 'mdast-util-kaku/mdx'
import {visit} from 'unist-util-visit'
import {isBundled} from '../media.js'
import {isMarkdown} from './print.js'

/** To a bundler, `a!b.png` names a loader, and `a.js?.png` is code. */
const imageFile = /^(?!.*%(?:21|23|3f))[^!#?]*\.(?:avif|gif|jpe?g|png|webp)$/i

/**
 * Import the file of each image that becomes JSX, as one with a `width` does. Hosts bundle only Markdown's images unasked.
 *
 * @returns The statements.
 */
export function importImages(tree: Root): Array<string> {
  const statements: Array<string> = []

  visit(tree, 'image', (image) => {
    if (isMarkdown(image) || !isBundled(image.url) || !imageFile.test(image.url)) return

    const name = `tagImage${statements.length + 1}`
    // To a bundler, `a.png` names a package.
    const path = percentDecode(image.url).replace(/^(?![.@~]+\/)/, './')

    statements.push(`import ${name} from ${JSON.stringify(path)}`)
    // Astro and Next.js give an object, and other bundlers a URL.
    toJsx(image, {src: codeValue(`${name}.src ?? ${name}`, image)})
  })

  return statements
}
