// Components in `.kaku` files. The site's processor makes a string of HTML, so each component goes
// through it as an element that marks its place, and the string is cut at those marks afterwards.
import {randomUUID} from 'node:crypto'
import {resolve} from 'node:path'
import type {Root, RootContent} from 'mdast'
import {componentsToJsx, importedName, type JsxElement} from 'mdast-util-kaku/mdx'
import {visit} from 'unist-util-visit'
import type {Site} from './site.js'

/** A stretch of HTML, or a component. */
export type Piece = ComponentUse | string

export interface ComponentUse {
  name: string
  props: Record<string, unknown>
  slots: Map<string, Array<Piece>>
}

type Mark = {slot: string} | Omit<ComponentUse, 'slots'>

// Random, so that no text on a page can be taken for a mark.
const markName = `kaku-${randomUUID()}`
const markPattern = new RegExp(`<(/?${markName}[^<>]*)>`)

/** Whether a page can run components as a `.kaku` file. A text that a loader gives to `renderMarkdown` cannot. */
export function takesMarks(path: string | undefined, {components, modules}: Site): boolean {
  return !!path?.endsWith('.kaku') && (!components || !!modules?.has(resolve(path)))
}

/**
 * Replace each tag that has a `component` with a mark, in place.
 *
 * @throws If the `components` option lacks one of them.
 */
export function markComponents(tree: Root, {settings, components}: Site): void {
  const used = componentsToJsx(tree, settings, (slot, nodes) => ({children: [mark({slot}, nodes)]}))
  if (used.size === 0) return

  visit(tree, (node) => {
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return

    const {name, attributes, children} = node as unknown as JsxElement & {name: string}
    const imported = importedName(name)
    // The only code here is JSON: a list of URLs, a boolean or a number.
    const props = attributes.map(({name, value}) => [
      name,
      value && typeof value === 'object' ? JSON.parse(value.value) : (value ?? true)
    ])

    if (!components?.[imported]) {
      throw new Error(
        `A tag needs the component \`${name}\`. Name its file: \`kaku({components: {${imported}: './src/components/${imported}.astro'}})\`.`
      )
    }

    Object.assign(node, mark({name, props: Object.fromEntries(props)}, children), {
      name: undefined,
      attributes: undefined
    })
  })
}

function mark(value: Mark, children: Array<RootContent>): RootContent {
  const hProperties = {title: Buffer.from(JSON.stringify(value)).toString('hex')}
  return {type: 'kakuPart', children, data: {hName: markName, hProperties}} as RootContent
}

/** Cut the HTML of a page at its marks. */
export function piecesOf(html: string): Array<Piece> {
  const page: Array<Piece> = []
  const open: Array<{pieces: Array<Piece>; use?: ComponentUse | undefined}> = []

  for (const [index, part] of html.split(markPattern).entries()) {
    const {pieces, use} = open.at(-1) ?? {pieces: page}

    if (index % 2 === 0) {
      if (part) pieces.push(part)
    } else if (part.startsWith('/')) {
      open.pop()
    } else {
      const hex = /title="(\w*)"/.exec(part)?.[1] ?? ''
      const found: Mark = JSON.parse(Buffer.from(hex, 'hex').toString())
      const inner: Array<Piece> = []

      if ('slot' in found) {
        use?.slots.set(found.slot, inner)
        open.push({pieces: inner, use})
      } else {
        const own = {...found, slots: new Map([['default', inner]])}
        pieces.push(own)
        open.push({pieces: inner, use: own})
      }
    }
  }

  return page
}
