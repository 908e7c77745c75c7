import type {Root} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {visit} from 'unist-util-visit'
import type {Options} from '../../options.js'
import {createHeadingIds, permalinkLabel} from '../../page/headings.js'

/** Give each heading an id, and a link to itself if asked. */
export function rehypeHeadings(options: Options): (tree: Root) => undefined {
  return (tree) => {
    const idOf = createHeadingIds(options)

    visit(tree, 'element', (node) => {
      if (!/^h[1-6]$/.test(node.tagName) || node.properties.id === 'footnote-label') return

      const text = textOf(node)
      const id = node.properties.id ?? idOf(text)

      node.properties.id = id
      if (!options.permalinks) return

      node.children.push(
        {type: 'text', value: ' '},
        {
          type: 'element',
          tagName: 'a',
          properties: {href: `#${id}`, className: ['permalink'], ariaLabel: permalinkLabel(text)},
          children: [{type: 'text', value: '#'}]
        }
      )
    })
  }
}

/** Point each permalink at the id that its heading has now, after plugins such as rehype-sanitize. */
export function rehypeRelink(): (tree: Root) => undefined {
  return (tree) => {
    visit(tree, 'element', ({properties}, _, parent) => {
      const id =
        parent?.type === 'element' && /^h[1-6]$/.test(parent.tagName) && parent.properties.id
      if (id && `${properties.className}` === 'permalink') properties.href = `#${id}`
    })
  }
}
