// `(note: Text title: Title)` becomes the node of `:::note[Title]`, which a docs theme shows in its own way.
import {isBlockElement, type Settings} from 'kaku-language'
import type {Root, RootContent} from 'mdast'
import {readTagNode} from '../tree/read.js'
import {isFlow, isPart} from '../tree/roles.js'
import type {ElementData, LooseNode} from '../types.js'

/** A callout, as a theme needs it. It has no `title` if it takes the theme's. */
export interface Callout {
  name: string
  title: Array<RootContent> | undefined
  blocks: Array<RootContent>
}

/**
 * Replace callouts with a theme's nodes, in place. One that folds, or that the site declares in `tags`, stays.
 *
 * @param names The theme's name for each kind of callout.
 */
export function replaceCallouts(
  tree: Root,
  settings: Settings,
  names: Readonly<Record<string, string>>,
  toNode: (callout: Callout) => object
): void {
  visit(tree as LooseNode)

  function visit(node: LooseNode): void {
    const kind = node.name ?? ''
    const name = node.type === 'kakuTag' && settings.tags.get(kind)?.isOurs && names[kind]
    const read = name && !node.attributes?.open && readTagNode(node, settings)

    if (read) {
      const body = read.values.get(undefined) ?? []
      const isText = body.length > 0 && !body.some(holdsBlock)
      const blocks = isText ? [{type: 'paragraph', children: body} as RootContent] : body
      const title = read.values.get('title') ?? ownLabel(node)

      for (const field of Object.keys(node))
        if (field !== 'position') Reflect.deleteProperty(node, field)
      Object.assign(node, toNode({name, title, blocks}))
    }

    for (const child of node.children ?? []) visit(child as LooseNode)
  }

  function holdsBlock(node: LooseNode): boolean {
    const {hName = ''} = (node.data ?? {}) as ElementData
    if (isFlow(node) || isBlockElement(hName)) return true
    return !!settings.tags.get(node.name ?? '')?.block || !!node.children?.some(holdsBlock)
  }
}

/** The heading of a callout as a title, if the site's `labels` has changed it. */
function ownLabel(callout: LooseNode): Array<RootContent> | undefined {
  const [strong] = (callout.children?.find(isPart) as LooseNode | undefined)?.children ?? []
  const value = (strong as LooseNode | undefined)?.children
    ?.map((label) => (label as LooseNode).value)
    .join('')
  return value && value.toLowerCase() !== callout.name ? [{type: 'text', value}] : undefined
}
