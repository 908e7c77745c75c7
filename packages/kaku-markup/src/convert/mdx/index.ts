// From MDX with Kaku to plain MDX. The result is read again, and what has changed its meaning gets a warning.
import type {Nodes} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'
import {
  type Code,
  codeValue,
  componentsToJsx,
  expressionsFromMarkdown,
  importedName,
  importsOf,
  undeclared,
  withExpressions
} from 'mdast-util-kaku/mdx'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'
import {visit} from 'unist-util-visit'
import {hasGfm, type Options} from '../../options.js'
import {bodyInPlace, type Source, splitSource} from '../../parse/front-matter.js'
import {readBody} from '../../parse/tree.js'
import type {Draft} from '../../safe-edit/draft.js'
import {applyEdits, insert} from '../../safe-edit/edits.js'
import {replaceWithDirectives} from '../as-directive.js'
import {quoted} from '../losses.js'
import type {Route} from '../route.js'
import {bareUrl} from '../spell.js'
import {respellings} from '../to-markdown.js'
import {importImages} from './images.js'
import {elementsOf, holdsOnlyJsx, isFromTag} from './meaning.js'
import {isJsxElement, isMarkdown, jsxOf, Printer, startOf} from './print.js'
import {definitionsIn, fitForJsx} from './props.js'

export const unconvertedReason =
  'This page has no spelling in plain MDX that can be read, so its tags stay; reword the tags that stand in emphasis or in a list'

export function toPlainMdx(draft: Draft, route: Route): void {
  const {options, settings} = route

  draft.revise(respellings(route))
  replaceWithDirectives(draft, options)

  const {text, matter} = draft.source
  const remarkPlugins = [...(options.remarkPlugins ?? []), remarkExpressions]
  const {tree} = readBody(bodyInPlace(draft.source), {...options, remarkPlugins})
  const definitions = definitionsIn(tree)
  const typed = new Set<Nodes>()
  const isOurs = (node: Nodes): boolean =>
    isFromTag(node) ||
    !!kakuRole(node) ||
    (node.type === 'delete' ? !hasGfm(options) : !!node.data?.kaku?.name || isGenerated(node))
  const printer = new Printer(text, isOurs)

  visit(tree, (node) => {
    // The line endings that only keep words apart would be printed with no prefix.
    if (node.type === 'kakuLabel' && node.value === '\n') node.value = ''
    if (node.type.startsWith('mdx')) typed.add(node)
    // MDX drops a paragraph that holds only JSX, whatever element Kaku has given it.
    else if (node.type === 'paragraph' && holdsOnlyJsx(node)) delete node.data
  })
  withExpressions(tree, settings)

  // A site with `components` has a bundler.
  const images = Object.keys(options.components ?? {}).length > 0 ? importImages(tree) : []
  const used = componentsToJsx(tree, settings, (_, nodes) => ({prop: propOf(nodes)}))
  const edits = printer.editsIn(markOurs(tree))
  const actual = elementsIn(applyEdits(text, edits), options)

  if (actual === undefined) {
    draft.lose(0, unconvertedReason)
    return
  }

  if (actual !== elementsOf(tree)) {
    const changed = tree.children.filter((block) => !actual.includes(elementsOf(block)))
    for (const block of changed[0] ? changed : [tree])
      draft.lose(
        startOf(block),
        'This block means something else in plain MDX; check it, and reword it'
      )
  }

  const programs = tree.children.flatMap(
    (node) => (node.type === 'mdxjsEsm' && node.data?.estree) || []
  )
  const missing = undeclared(used, programs)
  const unknown = missing.filter((name) => !options.components?.[importedName(name)])
  const imports = [...importsOf(missing, options.components), ...images].join('\n')

  if (unknown[0]) {
    const reason = `This page now needs \`${unknown.join('`, `')}\`; import each, or give it to MDX in \`components\``
    draft.lose(0, reason, 'needs-component')
  }

  draft.force([edits])
  if (imports) draft.force([[insert(matter.length, spacedImports(imports, draft.source))]])

  function propOf(nodes: Array<Nodes>): Code | string {
    for (const node of nodes.flatMap((one) => fitForJsx(one, text, definitions))) {
      const shown = quoted(text, {start: startOf(node), end: Number(node.position?.end.offset)})
      const reason = `${shown} cannot stand in the prop of a component, and becomes text; move it to the body`
      draft.lose(startOf(node), reason)
    }

    if (nodes.every((node) => node.type === 'text')) return nodes.map(({value}) => value).join('')
    return codeValue(`<>${nodes.map((node) => printer.asJsx(markOurs(node))).join('')}</>`, tree)
  }

  function markOurs<Node extends Nodes>(parent: Node): Node {
    visit(parent as Nodes, (node, _, holder) => {
      if (isOurs(node) || (!typed.has(node) && isJsxElement(node))) hideBareUrls(node)
      if (holder?.data?.kaku?.textless || (node.type.startsWith('mdx') && !typed.has(node)))
        node.data = {...node.data, kakuJsx: true} as never
    })

    return parent
  }
}

/** GFM would make a second link of a URL in an `<a>`, but not of `{"www.a.example"}`. */
function hideBareUrls(element: Nodes): void {
  if (!('children' in element) || isMarkdown(element) || jsxOf(element).name !== 'a') return

  visit(element, (node) => {
    if ((node.type === 'text' || node.type === 'kakuLabel') && bareUrl.test(node.value))
      Object.assign(node, {type: 'mdxTextExpression', value: JSON.stringify(node.value)})
  })
}

/** MDX needs a blank line between imports and prose. */
function spacedImports(imports: string, {matter, body}: Source): string {
  return (matter && '\n') + imports + (body.startsWith('\n') ? '\n' : '\n\n')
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
  this.data().fromMarkdownExtensions ??= []
  this.data().fromMarkdownExtensions?.push(expressionsFromMarkdown())
}

/** What a text puts on the page with no Kaku. Nothing if MDX refuses it. */
function elementsIn(text: string, options: Options): string | undefined {
  const plain = unified()
    .use(remarkParse)
    .use(hasGfm(options) ? [remarkGfm] : [])
    .use(options.remarkPlugins ?? [])

  try {
    return elementsOf(plain.parse(bodyInPlace(splitSource(text))))
  } catch {
    return undefined
  }
}
