import type {Root} from 'hast'
import {isUnsafeAddress} from 'kaku-language'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {addressAttributes, mapRawAddresses, mapSourceSet} from '../../page/addresses.js'
import type {Hooks} from '../../page/hooks.js'

/** Hold Markdown's own links and images to the rule for addresses in tags. */
export function rehypeSafeAddresses(): (tree: Root) => undefined {
  return (tree) => {
    visit(tree, 'element', ({tagName, properties}) => {
      const name = tagName === 'a' ? 'href' : tagName === 'img' ? 'src' : undefined
      if (name && isUnsafeAddress(`${properties[name]}`)) properties[name] = ''
    })
  }
}

/** Pass each address of the page through the `address` hook of its file, if that has one. */
export function rehypeAddressHook(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const {address} = (file.data.kakuHooks ?? {}) as Hooks
    if (!address) return

    visit(tree, 'raw', (node) => {
      node.value = mapRawAddresses(node.value, address)
    })

    visit(tree, 'element', ({properties}) => {
      for (const name of addressAttributes) {
        const value = properties[name]
        if (typeof value === 'string') properties[name] = address(value)
      }

      if (typeof properties.srcSet === 'string')
        properties.srcSet = mapSourceSet(properties.srcSet, address)
    })
  }
}
