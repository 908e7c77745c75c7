import {describeTag, propsOf, type Settings} from 'kaku-language'
import type {Nodes, Root, RootContent} from 'mdast'
import {readTagNode} from '../tree/read.js'
import {isPart, kakuRole} from '../tree/roles.js'
import type {LooseNode} from '../types.js'
import {expressionsOf} from './expressions.js'
import {becomeJsx, type Code, codeValue, type ParseCode} from './jsx.js'

/** Gives what the markup of a key becomes: a prop of that name, further children, or both. */
export type PlaceMarkup = (
  key: string,
  nodes: Array<RootContent>
) => {prop?: Code | string; children?: Array<RootContent>}

/** The nodes whose children are a line of text. */
const holdsText =
  /^(?:delete|emphasis|heading|link\w*|mdxJsxTextElement|paragraph|strong|tableCell)$/

/**
 * Turn each tag that has a `component` into the JSX of that component, in place.
 *
 * @returns The names of the components that the tree uses.
 */
export function componentsToJsx(
  tree: Root,
  settings: Settings,
  placeMarkup: PlaceMarkup,
  parse?: ParseCode
): Set<string> {
  const used = new Set<string>()

  if ([...settings.tags.values()].some(({component}) => component)) visit(tree as LooseNode, false)
  return used

  function visit(node: LooseNode, isInText: boolean): void {
    const mayBeTag = (kakuRole(node) || node.data?.kaku) && !isPart(node)
    const read = mayBeTag ? readTagNode(node, settings) : undefined
    const name = read?.tag.component
    const inner = isInText || holdsText.test(node.type)

    if (!read || !name) {
      for (const child of node.children ?? []) visit(child as LooseNode, inner)
      return
    }

    const expressions = expressionsOf(node)
    const code = (source: string): Code => codeValue(source, node as Nodes, parse)
    const props = propsOf(read, settings).map(
      ({key, name, value}): [string, Code | string | true] => {
        const source = expressions.find((one) => one.key === key)?.source
        return [
          name,
          source ? code(source) : Array.isArray(value) ? code(JSON.stringify(value)) : value
        ]
      }
    )
    let children = read.values.get(undefined) ?? []

    // A wrong choice has no prop, but an expression may give a right one.
    for (const {key = 'value', source} of expressions)
      if (!props.some(([known]) => known === key)) props.push([key, code(source)])

    for (const [key, nodes] of read.values) {
      for (const child of nodes) visit(child as LooseNode, inner || !!key)
      if (!key) continue

      const {prop, children: more = []} = placeMarkup(key, nodes)
      if (prop !== undefined) props.push([key, prop])
      children = children.concat(more)
    }

    used.add(name)
    becomeJsx(node, name, props, children, !isInText && describeTag(read, settings).block)
  }
}
