// Fumadocs, Rspress and remark-mdx-images make JSX of an image, to import its file. They copy its `alt`,
// but not the `width` or `class` of `(image: a.png alt: A width: 200 class: wide)`.
import type {Image} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'
import {type JsxElement, toJsx} from 'mdast-util-kaku/mdx'
import type {AnyNode} from './words.js'

/** Keep a copy of each tag's image on its parent, before any plugin has changed it. */
export function noteImages(parent: AnyNode): undefined {
  for (const [index, node] of (parent.children ?? []).entries()) {
    if (node.type !== 'image' || !node.data?.kaku) noteImages(node)
    else {
      parent.data ??= {}
      parent.data.kakuImages ??= []
      parent.data.kakuImages.push({index, copy: JSON.parse(JSON.stringify(node))})
    }
  }
}

/** Give each image back what a plugin before ours has dropped. */
export function restoreImages(parent: AnyNode, attributeNames: 'html' | 'react'): void {
  const images = parent.data?.kakuImages ?? []
  const byOffset = new Map(
    images[0] && parent.children?.map((node) => [node.position?.start.offset, node])
  )

  delete parent.data?.kakuImages
  for (const child of parent.children ?? []) restoreImages(child, attributeNames)

  for (const {copy, index} of images) {
    // remark-mdx-images puts a new node in its place; the others change the node itself.
    const node = byOffset.get(copy.position?.start.offset)
    const now = node ?? parent.children?.[index]

    if (now?.type === 'image') {
      // Fumadocs writes the size of a remote file over the writer's.
      if (now === node) Object.assign(now.data?.hProperties ?? {}, copy.data?.hProperties)
    } else if (now?.name === 'img') {
      toJsx(copy as Image, {}, attributeNames)
      addAttributes(now as JsxElement, (copy as JsxElement).attributes)

      // In its processed text, Fumadocs writes `![alt](url)` over the image's place: the whole tag, with its caption.
      if (kakuRole(parent) || parent.data?.kaku) delete now.position
    }
  }
}

/** Add the tag's attributes to the host's. Docusaurus has set the size of the file, and the writer's replaces that. */
function addAttributes(image: JsxElement, ours: JsxElement['attributes']): void {
  const isSize = ({name}: {name: string}): boolean => name === 'width' || name === 'height'
  const theirs = image.attributes.filter((one) => !(isSize(one) && ours.some(isSize)))

  image.attributes = [
    ...theirs,
    ...ours.filter((one) => !theirs.some(({name}) => name === one.name))
  ]
}
