// Transformers that feed a hast tree to `html/`.
import type {Element, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {type Element as Description, isUnsafeAddress} from 'kaku-language'
import {SKIP, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {rewriteAttribute, rewriteRawHtml} from '../../html/addresses.js'
import {createHeadings} from '../../html/headings.js'
import type {Hooks} from '../../html/hooks.js'
import {describeImage} from '../../html/images.js'
import type {Options} from '../../options.js'

const headingName = /^h[1-6]$/

/** Give each heading its id and permalink. Returns the headings, each with its content as HTML. */
export function nameHeadings(tree: Root, options: Options): Map<Element, string> {
  const headings = new Map<Element, string>()
  let hasFootnotes = false

  visit(tree, 'element', (node) => {
    if (node.properties.id === 'footnote-label') hasFootnotes = true
    else if (headingName.test(node.tagName))
      headings.set(node, toHtml(node.children, {allowDangerousHtml: true}))
  })

  const nameHeading = createHeadings(options, hasFootnotes)

  for (const [{properties, children}, content] of headings) {
    const {id, permalink} = nameHeading(content, properties.id?.toString())
    properties.id = id
    if (permalink) children.push({type: 'text', value: ' '}, toHast(permalink))
  }

  return headings
}

/** Point each permalink at the id that its heading has now. rehype-sanitize, for one, changes ids. */
export function relinkPermalinks(tree: Root): undefined {
  visit(tree, 'element', ({properties}, _, parent) => {
    const id =
      parent?.type === 'element' && headingName.test(parent.tagName) && parent.properties.id
    if (id && `${properties.className}` === 'permalink') properties.href = `#${id}`
  })
}

/** Apply the options for images, and hold Markdown's own links and images to the rule for unsafe URLs. */
export function finishImagesAndLinks(tree: Root, options: Options): undefined {
  visit(tree, 'element', (node, index, parent) => {
    const {tagName, properties} = node
    const name = tagName === 'a' ? 'href' : tagName === 'img' ? 'src' : undefined

    if (name && !options.allowDangerousProtocol && isUnsafeAddress(`${properties[name]}`))
      properties[name] = ''
    if (tagName !== 'img' || !parent || index === undefined) return undefined

    const image = describeImage(`${properties.src ?? ''}`, options)
    const children = [...image.sources.map(toHast), node]

    Object.assign(properties, image.properties)
    if (children.length > 1)
      parent.children[index] = {type: 'element', tagName: 'picture', properties: {}, children}
    return SKIP
  })
}

/** Pass each URL of the page through the `address` hook, if the command gave one. */
export function rewriteAddresses(tree: Root, file: VFile): undefined {
  const {address} = (file.data.kakuHooks ?? {}) as Hooks
  if (!address) return

  visit(tree, (node) => {
    if (node.type === 'raw') node.value = rewriteRawHtml(node.value, address)
    if (node.type !== 'element') return

    for (const [name, value] of Object.entries(node.properties)) {
      if (typeof value === 'string')
        node.properties[name] = rewriteAttribute(node.tagName, name, value, address)
    }
  })
}

/** Make a hast node of an element that `html/` has described, such as a permalink. Its children are only text. */
function toHast({tagName, properties, children}: Description): Element {
  return {
    type: 'element',
    tagName,
    properties: properties as Element['properties'],
    children: children.map((text) => ({type: 'text', value: `${text}`}))
  }
}
