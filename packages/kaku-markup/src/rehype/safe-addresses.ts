import type {Root} from 'hast'
import {isUnsafeAddress} from 'kaku-language'
import {visit} from 'unist-util-visit'

/** Hold Markdown's own links and images to the rule for addresses in tags. */
export function rehypeSafeAddresses(): (tree: Root) => undefined {
  return (tree) => {
    visit(tree, 'element', ({tagName, properties}) => {
      const name = tagName === 'a' ? 'href' : tagName === 'img' ? 'src' : undefined
      if (name && isUnsafeAddress(`${properties[name]}`)) properties[name] = ''
    })
  }
}
