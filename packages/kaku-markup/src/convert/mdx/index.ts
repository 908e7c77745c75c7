// From MDX with Kaku to plain MDX. The result is read again, and what has changed its meaning gets a warning.
import {parseRelativeUrl} from 'kaku-language'
import type {Nodes, Root} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'
import {
  codeValue,
  componentsToJsx,
  expressionsFromMarkdown,
  withExpressions
} from 'mdast-util-kaku/mdx'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'
import {visit} from 'unist-util-visit'
import {bodyInPlace, splitSource} from '../../document/front-matter.js'
import {readTree} from '../../document/tree.js'
import {Draft} from '../../edit/draft.js'
import {applyEdits} from '../../edit/edits.js'
import {type Loss, type Route, rawImageReason} from '../losses.js'
import {type Rename, renameUrls} from '../rename.js'
import {respellings} from '../to-markdown.js'
import {holdsOnlyJsx, isFromTag, meaningOf} from './meaning.js'
import {isMarkdown, jsxOf, Printer, startOf} from './print.js'

export const unconvertedReason =
  'This page has no spelling in plain MDX that can be read, and stays as it is; reword the tags that stand in emphasis or in a list'

export function toPlainMdx(
  source: string,
  route: Route,
  rename: Rename | undefined,
  losses: Array<Loss>
): string {
  const {options, settings} = route
  const draft = new Draft(source, route.from)

  if (rename) renameUrls(draft, rename)
  draft.revise(respellings(route))

  const {text} = draft.context
  const origin = draft.origins()
  const lose = (node: Nodes, reason: string, ruleId?: string): unknown =>
    losses.push({offset: origin(startOf(node)), reason, ruleId})
  const remarkPlugins = options.remarkPlugins ?? []
  const {tree} = readTree(draft.source, {
    ...options,
    gfm: options.gfm ?? true,
    remarkPlugins: [...remarkPlugins, remarkExpressions]
  })
  const typed = new Set<Nodes>()
  const isOurs = (node: Nodes): boolean =>
    isFromTag(node) ||
    !!kakuRole(node) ||
    (node.type === 'delete' ? !options.gfm : !!node.data?.kaku?.name || isGenerated(node))
  const printer = new Printer(text, isOurs)

  visit(tree, (node) => {
    if (node.type.startsWith('mdx')) typed.add(node)
    // MDX drops a paragraph that holds only JSX, whatever element Kaku has given it.
    else if (node.type === 'paragraph' && holdsOnlyJsx(node)) delete node.data
  })
  withExpressions(tree, settings)

  const used = componentsToJsx(tree, settings, (_, nodes) => ({
    prop: nodes.every(({type}) => type === 'text')
      ? nodes.map((node) => (node as {value: string}).value).join('')
      : codeValue(`<>${nodes.map((node) => printer.asJsx(markOurs(node))).join('')}</>`, tree)
  }))
  const imports = tree.children.flatMap((node) =>
    node.type === 'mdxjsEsm' ? node.value.split(/\W+/) : []
  )
  const needed = [...used].filter((name) => !imports.includes(name.replace(/\..*/, '')))

  markOurs(tree)
  if (needed[0])
    lose(
      tree,
      `This page now needs \`${needed.join('`, `')}\`; import each, or give it to MDX in \`components\``,
      'needs-component'
    )

  const plain = unified()
    .use(remarkParse)
    .use(options.gfm === false ? [] : [remarkGfm])
    .use(remarkPlugins)
  const edits = printer.editsIn(tree)
  const meaning = tryMeaning(plain, applyEdits(text, edits))

  if (meaning === undefined) {
    lose(tree, unconvertedReason)
    return source
  }

  const changed =
    meaning === meaningOf(tree)
      ? undefined
      : tree.children.filter((block) => !meaning.includes(meaningOf(block)))

  for (const block of changed?.length === 0 ? [tree] : (changed ?? []))
    lose(block, 'This block means something else in plain MDX; check it, and reword it')

  return applyEdits(draft.source, edits)

  function markOurs<Node extends Nodes>(parent: Node): Node {
    visit(parent as Nodes, (node, _, holder) => {
      const isAddress = holder?.data?.kaku?.textless
      const src =
        node.type === 'image' && !isMarkdown(node)
          ? node.url
          : node.type.startsWith('mdxJsx') &&
            !typed.has(node) &&
            jsxOf(node).name === 'img' &&
            jsxOf(node).attributes[0]?.value

      if (isAddress || (node.type.startsWith('mdx') && !typed.has(node)))
        node.data = {...node.data, kakuJsx: true} as never
      if (typeof src === 'string' && parseRelativeUrl(src)?.path) lose(node, rawImageReason)
    })

    return parent
  }
}

/** The `div` around a link that holds a block, and the links and images in a tag's element. */
function isGenerated(node: Nodes): boolean {
  return (
    !!node.data?.kaku?.part ||
    !!node.data?.kaku?.wrapper ||
    (node.type === 'paragraph' && !!node.data)
  )
}

function remarkExpressions(this: Processor): undefined {
  this.data('fromMarkdownExtensions', [
    ...(this.data('fromMarkdownExtensions') ?? []),
    expressionsFromMarkdown()
  ])
}

/** Nothing if MDX refuses the text. */
function tryMeaning(processor: {parse(text: string): unknown}, text: string): string | undefined {
  try {
    return meaningOf(processor.parse(bodyInPlace(splitSource(text))) as Root)
  } catch {
    return undefined
  }
}
