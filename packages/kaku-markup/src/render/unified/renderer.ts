import type {Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Pluggable, unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {reportTables} from '../../check/index.js'
import {splitSource} from '../../document/front-matter.js'
import {expectFewRepeats, withinStack} from '../../document/limits.js'
import {remarkLinear} from '../../document/linear-containers.js'
import {fileOf} from '../../document/origin.js'
import {type Options, suiteOptions} from '../../options.js'
import type {Renderer} from '../../page/hooks.js'
import {escapedHtmlWarning, withoutComments} from '../../page/raw-html.js'
import {rehypeAddressHook, rehypeSafeAddresses} from './addresses.js'
import {rehypeHeadings, rehypeRelink} from './headings.js'
import {rehypeImages} from './images.js'

/** Create a renderer that goes through remark and rehype, for their plugins. */
export function createTreeRenderer(options: Options): Renderer {
  // What is included is the author's text, so it is there before its raw HTML is escaped.
  const isInclude = (plugin: Pluggable): boolean =>
    [plugin].flat().some((part) => typeof part === 'function' && 'readsFiles' in part)
  const include = (options.remarkPlugins ?? []).filter(isInclude)
  const others = (options.remarkPlugins ?? []).filter((plugin) => !isInclude(plugin))
  const plain = unified()
    .use(remarkParse)
    .use(options.gfm ? [remarkGfm] : [])
    .use(remarkKaku, suiteOptions(options))
    .use(include)
    .use(options.gfm ? [] : [remarkTables])
    .use(options.allowDangerousHtml ? [] : [remarkEscapeHtml])
    .use(others)
    .use(remarkLinear)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(options.allowDangerousProtocol ? [] : [rehypeSafeAddresses])
    .use(options.headingIds || options.permalinks ? [[rehypeHeadings, options]] : [])
    .use(options.lazyImages || options.responsiveImages ? [[rehypeImages, options]] : [])
    .use(options.rehypePlugins ?? [])
    .use(options.permalinks ? [rehypeRelink] : [])
    .use(rehypeAddressHook)
    .use(rehypeStringify, {allowDangerousHtml: true})
  // Only for documents that have some: an unclosed `---` would keep lists from starting.
  const withMatter = plain().use(remarkFrontmatter, ['yaml', 'toml'])

  return (source, hooks) => {
    const {matter, body} = splitSource(source)
    const file = new VFile({
      value: matter + body,
      path: hooks?.path,
      data: {kakuHooks: hooks, kakuIncludes: hooks?.includes}
    })

    expectFewRepeats(body)
    withinStack(() => (matter ? withMatter : plain).processSync(file))

    for (const {ruleId = '', reason, line = 1, column = 1, file: path} of file.messages) {
      hooks?.warnings?.push({ruleId, reason, line, column, file: path})
    }

    return String(file).trimEnd()
  }
}

function remarkTables(): typeof reportTables {
  return reportTables
}

/** Runs before users' plugins, so that HTML which they add is kept. */
function remarkEscapeHtml(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const places: Array<{line: number; column: number}> = []

    let path: string | undefined

    visit(tree, 'html', (node) => {
      Object.assign(node, {type: 'text', value: withoutComments(node.value)})
      if (!node.value || !node.position) return
      if (places.push(node.position.start) === 1) path = fileOf(node)
    })

    if (!places[0]) return
    const {reason, ruleId} = escapedHtmlWarning(places[0], places.length)
    file.message(reason, {place: places[0], ruleId, source: 'kaku'}).file = path ?? file.path
  }
}
