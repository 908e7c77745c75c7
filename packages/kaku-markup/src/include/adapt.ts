import {posix} from 'node:path'
import type {Properties} from 'hast'
import type {Settings} from 'kaku-language'
import type {Heading, Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {addressAttributes, mapRawAddresses, relativeOf} from '../page/addresses.js'

interface Fields {
  name?: string | undefined
  url?: string | undefined
  attributes?: Record<string, string | true> | undefined
}

export interface Adaptation {
  /** The address of the included file's folder, from that of the file that includes it. */
  folder: string
  shift: number
  /** Keeps the labels of its definitions apart from those of other files. */
  prefix: string
  settings: Settings
}

/** Make the tree of an included file mean in its new place what it meant in its own. */
export function adapt(tree: Root, {folder, shift, prefix, settings}: Adaptation): void {
  visit(tree, (node) => {
    if (node.type === 'heading')
      node.depth = Math.min(Math.max(node.depth + shift, 1), 6) as Heading['depth']
    if (node.type === 'html') node.value = mapRawAddresses(node.value, rebase)
    if ('identifier' in node)
      Object.assign(node, {identifier: prefix + node.identifier, label: prefix + node.identifier})
    if ('referenceType' in node) node.referenceType = 'full'
    if (folder) rebaseFields(node)
  })

  function rebaseFields(node: Nodes): void {
    const {hProperties = {}} = (node.data ?? {}) as {hProperties?: Properties}

    for (const name of addressAttributes) {
      const value = hProperties[name]
      if (typeof value === 'string') hProperties[name] = rebase(value)
    }

    for (const fields of [node as Fields, node.data?.kaku ?? {}]) {
      const {name = '', url, attributes = {}} = fields
      if (url) fields.url = rebase(url)

      for (const [key, value] of Object.entries(attributes)) {
        if (settings.tags.get(name)?.keys.get(key)?.kind === 'address')
          attributes[key] = rebase(`${value}`)
      }
    }
  }

  function rebase(address: string): string {
    const {typed, rest = ''} = relativeOf(address) ?? {}
    if (!typed || !folder) return address

    const path = posix.join(folder, typed)
    // Without `./`, a bundler takes a path for a package, and a browser takes `a:b` for a scheme.
    const needsDot = /^\.\.?\//.test(typed) || /^[^/]*:|^[\s\p{Cc}\\]/u.test(path)
    return (needsDot && !path.startsWith('../') ? `./${path}` : path) + rest
  }
}
