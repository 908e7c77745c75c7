import Slugger, {slug} from 'github-slugger'
import type {Root} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {visit} from 'unist-util-visit'
import type {Options} from '../options.js'

// The words that the original parser sees, in the order that it prefers them.
const originalWord = new RegExp(
  [
    /[A-Z]{2,}(?![a-z\d_])(?=\b|[A-Z][a-z])/, // An acronym: `HTML`, and `XML` in `XMLHttp`.
    /[A-Z]?[a-z]+\d*/,
    /[A-Z]/,
    /\d+/
  ]
    .map(({source}) => source)
    .join('|'),
  'g'
)

/** Give each heading an id that is unique and not empty, and a link to itself if asked. */
export function rehypeHeadings({headingIds, permalinks}: Options): (tree: Root) => undefined {
  return (tree) => {
    const slugger = new Slugger()

    visit(tree, 'element', (node) => {
      if (!/^h[1-6]$/.test(node.tagName) || node.properties.id === 'footnote-label') return

      const text = textOf(node)
      const original = headingIds === 'original' && text.match(originalWord)?.join('-')
      const id = node.properties.id ?? slugger.slug(original || (slug(text) ? text : 'section'))

      node.properties.id = id
      if (!permalinks) return

      node.children.push(
        {type: 'text', value: ' '},
        {
          type: 'element',
          tagName: 'a',
          properties: {href: `#${id}`, className: ['permalink'], ariaLabel: `Link to “${text}”`},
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
