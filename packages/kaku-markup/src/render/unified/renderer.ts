import type {Root} from 'hast'
import type {Extension} from 'micromark-util-types'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Pluggable, unified} from 'unified'
import {VFile} from 'vfile'
import {hasHeadingIds} from '../../html/headings.js'
import type {Renderer} from '../../html/hooks.js'
import {hasGfm, type Options, suiteOptions} from '../../options.js'
import {splitSource} from '../../parse/front-matter.js'
import {remarkGfmLessTildes} from '../../parse/host-syntax.js'
import {depthGuard, expectFewRepeats, withinStack} from '../../parse/limits.js'
import {linearContainers} from '../../parse/linear-containers.js'
import {finishImagesAndLinks, nameHeadings, relinkPermalinks, rewriteAddresses} from './rehype.js'
import {escapeHtml} from './remark.js'

/** Create a renderer that goes through remark and rehype, for their plugins. */
export function createTreeRenderer(options: Options): Renderer {
  // Raw HTML is escaped after includes, which are the author's text, and before other plugins, whose HTML stays.
  const isInclude = (plugin: Pluggable): boolean =>
    [plugin].flat().some((part) => typeof part === 'function' && 'readsFiles' in part)
  const include = (options.remarkPlugins ?? []).filter(isInclude)
  const others = (options.remarkPlugins ?? []).filter((plugin) => !isInclude(plugin))
  const shared = unified()
    .use(remarkParse)
    .use(hasGfm(options) ? [remarkGfmLessTildes] : [])
    .use(remarkKaku, suiteOptions(options))
    .use(include)
    .use(options.allowDangerousHtml ? [] : [() => escapeHtml])
    .use(others)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(() => (tree: Root) => {
      if (hasHeadingIds(options)) nameHeadings(tree, options)
      finishImagesAndLinks(tree, options)
    })
    .use(options.rehypePlugins ?? [])
    .use(options.permalinks ? [() => relinkPermalinks] : [])
    .use(() => rewriteAddresses)
    .use(rehypeStringify, {allowDangerousHtml: true})
  const [plain, withMatter] = [false, true].map((hasMatter) => processorFor(hasMatter, []))

  return (source, hooks) => {
    const {text, matter, body} = splitSource(source)
    const guards = depthGuard(text)
    const ready = (matter ? withMatter : plain) as typeof shared
    const processor = guards.length > 0 ? processorFor(!!matter, guards) : ready
    const file = new VFile({
      value: text,
      path: hooks?.path,
      data: {kakuHooks: hooks, kakuIncludes: hooks?.includes}
    })

    expectFewRepeats(body)
    withinStack(() => processor.processSync(file))

    for (const {ruleId = '', reason, line = 1, column = 1, file: path} of file.messages) {
      hooks?.warnings?.push({ruleId, reason, line, column, file: path})
    }

    return String(file).trimEnd()
  }

  /** @param hasMatter In a document with no front matter, an unclosed `---` would keep lists from starting. */
  function processorFor(hasMatter: boolean, guards: Array<Extension>): typeof shared {
    const processor = shared()

    if (hasMatter) processor.use(remarkFrontmatter, ['yaml', 'toml'])
    processor.use(
      () => void processor.data().micromarkExtensions?.push(linearContainers, ...guards)
    )
    return processor
  }
}
