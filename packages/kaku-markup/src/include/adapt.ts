import {posix} from 'node:path'
import {type Options, parseRelativeUrl} from 'kaku-language'
import type {Heading, Root} from 'mdast'
import {kakuAddresses} from 'mdast-util-kaku'
import {visit} from 'unist-util-visit'
import {rewriteRawHtml} from '../html/addresses.js'

export interface Adaptation {
  /** The URL of the included file's folder, from that of the file that includes it. */
  folder: string
  /** How many levels its headings move down. */
  shift: number
  /** Keeps the labels of its definitions apart from those of other files. */
  prefix: string
  options: Options
}

/** Make the tree of an included file mean in its new place what it meant in its own. */
export function adapt(tree: Root, {folder, shift, prefix, options}: Adaptation): void {
  visit(tree, (node) => {
    if (node.type === 'heading')
      node.depth = Math.min(Math.max(node.depth + shift, 1), 6) as Heading['depth']
    if (node.type === 'html') node.value = rewriteRawHtml(node.value, rebase)
    if ('identifier' in node)
      Object.assign(node, {identifier: prefix + node.identifier, label: prefix + node.identifier})
    if ('referenceType' in node) node.referenceType = 'full'
  })

  for (const {url, attribute, replace} of folder ? kakuAddresses(tree, options) : []) {
    // The id in `(youtube: abc)` is no path.
    if (attribute || /[./]/.test(url)) replace(rebase(url))
  }

  function rebase(address: string): string {
    const {typedPath: typed, query = '', fragment = ''} = parseRelativeUrl(address) ?? {}
    if (!typed || !folder) return address

    const path = posix.join(folder, typed)
    // Without `./`, a bundler takes a path for a package, a browser takes `a:b` for a scheme, and `@a` is an alias.
    const needsDot = /^\.\.?\//.test(typed) || /^[^/]*:|^[\s\p{Cc}\\$@~]/u.test(path)
    return (needsDot && !path.startsWith('../') ? `./${path}` : path) + query + fragment
  }
}
