import type {Root} from 'hast'
import {sanitize} from 'hast-util-sanitize'
import {isUnsafeAddress} from 'kaku-language'
import {kakuEmbedSchema} from 'mdast-util-kaku-to-hast'
import {visit} from 'unist-util-visit'

// The schema is GitHub's, which lacks these harmless elements.
const harmless =
  `address article bdi bdo big caption center cite col colgroup data dfn footer header
  hgroup mark meter nav progress small time u wbr`.split(/\s+/)
const schema = {
  ...kakuEmbedSchema,
  tagNames: [...(kakuEmbedSchema.tagNames ?? []), ...harmless],
  strip: ['script', 'style', 'svg'],
  // The schema would keep only a few schemes, and not `tel:`. Kaku's own rule for URLs takes its place.
  protocols: {}
}

/** A shared link is someone else's text, so the preview shows only what is safe. */
export function toSafeTree(tree: Root): Root {
  const safe = sanitize(tree, schema) as Root

  visit(safe, 'element', ({properties}) => {
    for (const name of ['action', 'cite', 'href', 'longDesc', 'poster', 'src'])
      if (isUnsafeAddress(`${properties[name]}`)) delete properties[name]
  })
  return safe
}
