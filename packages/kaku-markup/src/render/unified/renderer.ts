import type {Root} from 'hast'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkKaku, {separateWords} from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Pluggable, unified} from 'unified'
import {VFile} from 'vfile'
import {splitSource} from '../../document/front-matter.js'
import {expectFewRepeats, withinStack} from '../../document/limits.js'
import {remarkLinear} from '../../document/linear-containers.js'
import {type Options, suiteOptions} from '../../options.js'
import {hasHeadingIds} from '../../page/headings.js'
import type {Renderer} from '../../page/hooks.js'
import {finishImagesAndLinks, nameHeadings, relinkPermalinks, rewriteAddresses} from './rehype.js'
import {escapeHtml, reportTables} from './remark.js'

/** Create a renderer that goes through remark and rehype, for their plugins. */
export function createTreeRenderer(options: Options): Renderer {
  // Raw HTML is escaped after includes, which are the author's text, and before other plugins, whose HTML stays.
  const isInclude = (plugin: Pluggable): boolean =>
    [plugin].flat().some((part) => typeof part === 'function' && 'readsFiles' in part)
  const include = (options.remarkPlugins ?? []).filter(isInclude)
  const others = (options.remarkPlugins ?? []).filter((plugin) => !isInclude(plugin))
  const plain = unified()
    .use(remarkParse)
    .use(options.gfm ? [remarkGfm] : [])
    .use(remarkKaku, suiteOptions(options))
    .use(include)
    .use(options.gfm ? [] : [() => reportTables])
    .use(options.allowDangerousHtml ? [] : [() => escapeHtml])
    .use(others)
    .use(() => separateWords)
    .use(remarkLinear)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(() => (tree: Root) => {
      if (hasHeadingIds(options)) nameHeadings(tree, options)
      finishImagesAndLinks(tree, options)
    })
    .use(options.rehypePlugins ?? [])
    .use(options.permalinks ? [() => relinkPermalinks] : [])
    .use(() => rewriteAddresses)
    .use(rehypeStringify, {allowDangerousHtml: true})
  // Only for documents with front matter: in others, an unclosed `---` would keep lists from starting.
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
