import {needsTree, type Options} from '../options.js'
import {quickRenderer, renderWith} from './quick.js'
import {createTreeRenderer} from './unified/renderer.js'

/**
 * Turn Kaku into HTML.
 *
 * @param source The document. Its front matter is not rendered.
 * @param options By default the dialect is `'kaku'`, and raw HTML is shown as text.
 * @returns HTML, with no final line ending.
 * @throws {TypeError} If `source` is no string, or an option is not valid.
 * @throws {Error} If the document passes a limit, which the message names, or has a warning with `warnings: 'error'`.
 */
export function render(source: string, options?: Options | null): string {
  return renderWith(source, options, (given) =>
    needsTree(given) ? createTreeRenderer(given) : quickRenderer(given)
  )
}
