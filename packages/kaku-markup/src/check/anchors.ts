import type {Nodes, Root} from 'mdast'
import {toHast} from 'mdast-util-to-hast'
import {visit} from 'unist-util-visit'
import {hasHeadingIds, titleOf} from '../html/headings.js'
import {createOtherIds} from '../html/other-ids.js'
import {shownAsText} from '../html/raw-html.js'
import type {Options} from '../options.js'
import {nameHeadings} from '../render/unified/rehype.js'

/** The places that links can lead to in a page, by id. `isGuess` marks an id that only other generators make. */
export type Anchors = Map<string, {position: Nodes['position']; isGuess: boolean}>

// `id="a"` or `name=a` in HTML, `{#a}` after a heading, and Docusaurus's `{/* #a */}`.
const typedId =
  /\s(?:id|name)\s*=\s*["']?([^\s"'>]+)|\{[^{}#]*#([^\s{}]+)(?:\s[^{}]*)?\}|^\/\*\s*#?(\S+?)\s*\*\/$/g

/**
 * List the ids of a page: those that rendering it with heading ids would write, and those typed in it.
 * Unless `options` say which ids headings get, the ids of other common generators are there too.
 */
export function anchorsIn(tree: Root, options: Options): Anchors {
  const anchors: Anchors = new Map()
  const otherIds = createOtherIds()
  const isRaw = options.allowDangerousHtml
  const page = toHast(tree, {
    handlers: {
      html: (_, {value}) =>
        isRaw ? {type: 'raw', value} : {type: 'text', value: shownAsText(value)}
    }
  })
  const headings = nameHeadings(
    {type: 'root', children: page.type === 'root' ? page.children : []},
    options
  )

  visit(page, 'element', ({properties, position}) => add(properties.id, position))

  visit(tree, (node) => {
    const {attributes} = node as {attributes?: Array<{name?: string; value?: unknown}>}
    const text = 'value' in node && node.type !== 'code' ? node.value : ''

    // The attributes of a JSX element are a list.
    if (Array.isArray(attributes))
      add(attributes.find(({name}) => name === 'id')?.value, node.position)
    for (const match of text.matchAll(typedId)) add(match[1] ?? match[2] ?? match[3], node.position)
  })

  for (const [{position}, content] of hasHeadingIds(options) ? [] : headings) {
    for (const id of otherIds(titleOf(content))) add(id, position, true)
  }

  return anchors

  function add(id: unknown, position: Nodes['position'], isGuess = false): undefined {
    if (id && !anchors.has(`${id}`)) anchors.set(`${id}`, {position, isGuess})
  }
}
