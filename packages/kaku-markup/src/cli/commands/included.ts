import type {Root, RootContent} from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import type {Site} from '../../convert/route.js'
import {mayHoldInclude} from '../../html/include-tag.js'
import {isDefinition} from '../../include/definitions.js'
import {suiteOptions} from '../../options.js'
import {readTree} from '../../parse/tree.js'
import {includePlugin} from './includes.js'
import {pathOf, type Task} from './task.js'

/**
 * What the includes of a page bring, for `convert`. Without `--include`, nothing unless they name
 * only pages of this run, whose words are being written out anyway.
 */
export function includedIn(task: Task): Site['included'] {
  const {source, options, flags, pages, outcome} = task
  if (!mayHoldInclude(source.text) || options.tags?.include) return undefined
  if (flags.include) return readIncludes(task)

  try {
    const included = pages.size > 1 ? readIncludes(task) : undefined
    return outcome.includes.every((path) => pages.has(path)) ? included : undefined
  } catch {
    // This site may have no includes at all. The tag stays, with a warning.
    return undefined
  }
}

function readIncludes(task: Task): Site['included'] {
  const {source, options, outcome, limited} = task
  /** By the offset of each tag, a node around it, in which the plugin puts what it includes. */
  const holders = new Map<number, Root>()
  const include = {plugins: [() => addHolders, includePlugin(task)]}
  const printer = unified()
    .use(remarkStringify, {bullet: '-'})
    .use(remarkGfm)
    .use(remarkKaku, suiteOptions(options))
    .use(options.remarkPlugins ?? [])
  const print = (children: Array<RootContent>): string =>
    printer.stringify({type: 'root', children}).trimEnd()
  const texts = new Map<number, string>()

  limited(() =>
    readTree(source.text, options, {path: pathOf(task), include, includes: outcome.includes})
  )

  for (const [offset, {children}] of holders)
    texts.set(offset, print(children.filter((node) => !isDefinition(node))))

  const nodes = [...holders.values()].flatMap(({children}) => children)
  return {texts, definitions: print(nodes.filter(isDefinition))}

  function addHolders(tree: Root): undefined {
    visit(tree, 'kakuTag', (node, index = 0, parent) => {
      if (node.name !== 'include' || !parent) return undefined

      const holder: Root = {type: 'root', children: [node]}
      holders.set(Number(node.position?.start.offset), holder)
      parent.children[index] = holder as never
      return SKIP
    })
  }
}
