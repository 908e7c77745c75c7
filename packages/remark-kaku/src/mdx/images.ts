// Fumadocs, Rspress and remark-mdx-images make JSX of an image, to import its file. They copy its `alt`,
// but not the `width` or `class` of `(image: a.png alt: A width: 200 class: wide)`.
import type {Image} from 'mdast'
import {type JsxElement, toJsx} from 'mdast-util-kaku/mdx'
import type {AnyNode} from './words.js'

/** An image of a tag, before any plugin has run. */
export interface NotedImage {
  node: AnyNode
  copy: AnyNode
  parent: AnyNode
  index: number
}

export function noteImages(parent: AnyNode): Array<NotedImage> {
  return (parent.children ?? []).flatMap((node, index) =>
    node.type === 'image' && node.data?.kaku
      ? {node, copy: JSON.parse(JSON.stringify(node)), parent, index}
      : noteImages(node)
  )
}

/** Give each image back what a plugin before ours has dropped. */
export function restoreImages(images: Array<NotedImage>): void {
  for (const {node, copy, parent, index} of images) {
    // remark-mdx-images puts a new node in its place; the others change the node itself.
    const now = parent.children?.includes(node) ? node : parent.children?.[index]

    if (now?.type === 'image') {
      // Fumadocs writes the size of a remote file over the writer's.
      if (now === node) Object.assign(now.data?.hProperties ?? {}, copy.data?.hProperties)
    } else if (now?.name === 'img') {
      const {attributes} = now as JsxElement

      toJsx(copy as Image, {})
      for (const attribute of (copy as JsxElement).attributes)
        if (!attributes.some(({name}) => name === attribute.name)) attributes.push(attribute)

      // In its processed text, Fumadocs writes `![alt](url)` over the image's place: the whole tag, with its caption.
      if (parent.type.startsWith('kaku') || parent.data?.kaku) delete now.position
    }
  }
}
