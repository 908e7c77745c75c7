import {parseFragment} from 'parse5'

const block =
  /^(?:#document-fragment|aside|blockquote|dd|details|div|dl|dt|figcaption|figure|h[1-6r]|li|ol|p|pre|section|summary|t(?:able|body|[dhr]|head)|ul)$/

/** HTML as a browser sees it: attributes sorted, and white space that does not show dropped. */
export function normalize(html) {
  return canonical(parseFragment(html))
}

/** The same for a hast tree, with no parser in between to mend it. */
export function normalizeTree(tree, attributesOf) {
  return canonical(fromHast(tree))

  function fromHast(node) {
    if (node.type === 'text') return {nodeName: '#text', value: node.value}
    return {
      nodeName: node.tagName ?? '#document-fragment',
      attrs: node.type === 'element' ? attributesOf(node) : [],
      childNodes: node.children.map(fromHast)
    }
  }
}

function canonical(node, inPre = false) {
  const children = mergeText(node.childNodes ?? [])
  const isBlock = (other) => block.test((other ?? node).nodeName)
  const inside = children.map((child, index) => {
    if (child.nodeName === '#comment') return `<!--${child.data}-->`
    if (child.nodeName !== '#text') return canonical(child, inPre || child.nodeName === 'pre')

    let text = child.value.replace(/\r\n?/g, '\n').replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    if (inPre) return text
    text = text.replace(/[ \t\n]+/g, ' ')
    if (isBlock(children[index - 1]) || children[index - 1]?.nodeName === 'br') {
      text = text.replace(/^ /, '')
    }
    return isBlock(children[index + 1]) ? text.replace(/ $/, '') : text
  })

  if (node.nodeName === '#document-fragment') return inside.join('')

  const attributes = node.attrs.map(({name, value}) => ` ${name}=${JSON.stringify(value)}`).sort()
  return `<${node.nodeName}${attributes.join('')}>${inside.join('')}</${node.nodeName}>`
}

function mergeText(nodes) {
  const merged = []

  for (const node of nodes) {
    if (node.nodeName === '#text' && merged.at(-1)?.nodeName === '#text') {
      merged.push({...node, value: merged.pop().value + node.value})
    } else {
      merged.push(node)
    }
  }

  return merged
}
