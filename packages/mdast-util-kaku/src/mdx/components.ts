import {describeTag, propsOf, type Settings} from 'kaku-language'
import type {Nodes, Root, RootContent} from 'mdast'
import {readTagNode} from '../tree/read.js'
import {isPart, kakuRole} from '../tree/roles.js'
import type {LooseNode} from '../types.js'
import {expressionsOf} from './expressions.js'
import {becomeJsx, type Code, codeValue, jsonValue, type ParseCode} from './jsx.js'

/** Gives what the markup of a key becomes: a prop of that name, further children, or both. */
export type PlaceMarkup = (
  key: string,
  nodes: Array<RootContent>
) => {prop?: Code | string; children?: Array<RootContent>}

/** The nodes whose children are a line of text. */
const holdsText = new Set<string>([
  'delete',
  'emphasis',
  'heading',
  'link',
  'linkReference',
  'paragraph',
  'strong',
  'tableCell'
] satisfies Array<Nodes['type']>).add('mdxJsxTextElement')

/**
 * Turn each tag that has a `component` into the JSX of that component, in place.
 *
 * @param mayBeJsx Whether the host keeps JSX that is a block, or that is not. Where it does not, a tag keeps its element.
 * @returns The names of the components that the tree uses.
 */
export function componentsToJsx(
  tree: Root,
  settings: Settings,
  placeMarkup: PlaceMarkup,
  parse?: ParseCode,
  mayBeJsx: (isBlock: boolean) => boolean = () => true
): Set<string> {
  const used = new Set<string>()

  if ([...settings.tags.values()].some(({component}) => component)) visit(tree as LooseNode, false)
  return used

  function visit(node: LooseNode, isInText: boolean): void {
    const mayBeTag = (kakuRole(node) || node.data?.kaku) && !isPart(node)
    const read = mayBeTag ? readTagNode(node, settings) : undefined
    const name = read?.tag.component
    const inner = isInText || holdsText.has(node.type)
    const isBlock = !!read && !!name && !isInText && describeTag(read, settings).block

    if (!read || !name || !(mayBeJsx(isBlock) || expressionsOf(node)[0])) {
      for (const child of node.children ?? []) visit(child as LooseNode, inner)
      return
    }

    const expressions = expressionsOf(node)
    const use = {...read, expressions: expressions.map(({key}) => key)}
    const props = propsOf(use, settings).map(
      ({key, name, value}): [string, Code | string | true] => {
        const code = expressions.find((one) => one.key === key)
        if (code) return [name, codeValue(code.source, code, parse)]
        return [name, typeof value === 'string' || value === true ? value : jsonValue(value)]
      }
    )
    let children: Array<RootContent> = []

    for (const [key, nodes] of [...read.values].sort(
      ([left], [right]) => Number(!!left) - Number(!!right)
    )) {
      const slot = (key ? read.tag.keys.get(key) : read.tag.value)?.prop ?? key

      for (const child of nodes) visit(child as LooseNode, inner || !!key)

      const {prop, children: more = []} = slot
        ? placeMarkup(slot, nodes)
        : {prop: undefined, children: nodes}
      if (slot && prop !== undefined) props.push([slot, prop])
      children = children.concat(more)
    }

    used.add(name)
    becomeJsx(node, name, props, children, isBlock)
  }
}

/** The warnings for the tags that are only a component, on a page that can run none. */
export function missingComponents(
  node: LooseNode,
  settings: Settings
): Array<{reason: string; place: Nodes['position']; ruleId: string; source: string}> {
  const tag = kakuRole(node) === 'tag' ? settings.tags.get(node.name ?? '') : undefined
  const inner = (node.children ?? []).flatMap((child) => missingComponents(child, settings))
  if (!tag?.lacksElement) return inner

  const reason = `\`${tag.name}\` is the component \`${tag.component}\`, and Astro runs no components in Markdown. Make this a \`.mdx\` or \`.kaku\` file, or give the tag an \`element\``
  return [{reason, place: node.position, ruleId: 'needs-component', source: 'kaku'}, ...inner]
}
