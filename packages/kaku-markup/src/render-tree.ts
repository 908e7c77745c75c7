import type {Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Processor, unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {reportEscapedHtml} from './escaped-html.js'
import {linearContainers} from './linear-containers.js'
import {type Options, suiteOptions} from './options.js'
import {rehypeHeadings, rehypeRelink} from './rehype/headings.js'
import {rehypeImages} from './rehype/images.js'
import {rehypeSafeAddresses} from './rehype/safe-addresses.js'
import type {Source} from './source.js'

export function needsTree(options: Options): boolean {
  return Boolean(
    options.headingIds ||
      options.permalinks ||
      options.lazyImages ||
      options.responsiveImages ||
      options.remarkPlugins?.length ||
      options.rehypePlugins?.length
  )
}

/** Create a renderer that goes through remark and rehype. */
export function createTreeRenderer(options: Options): (source: Source, file?: VFile) => string {
  const plain = unified()
    .use(remarkParse)
    .use(options.gfm ? [remarkGfm] : [])
    .use(remarkKaku, suiteOptions(options))
    .use(remarkLinear)
    .use(options.allowDangerousHtml ? [] : [remarkEscapeHtml])
    .use(options.remarkPlugins ?? [])
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(options.allowDangerousProtocol ? [] : [rehypeSafeAddresses])
    .use(options.headingIds || options.permalinks ? [[rehypeHeadings, options]] : [])
    .use(options.lazyImages || options.responsiveImages ? [[rehypeImages, options]] : [])
    .use(options.rehypePlugins ?? [])
    .use(options.permalinks ? [rehypeRelink] : [])
    .use(rehypeStringify, {allowDangerousHtml: true})
  // Only for documents that have some: an unclosed `---` would keep lists from starting.
  const withMatter = plain().use(remarkFrontmatter, ['yaml', 'toml'])

  return ({matter, body}, file = new VFile()) => {
    file.value = matter + body
    return String((matter ? withMatter : plain).processSync(file))
  }
}

function remarkLinear(this: unknown): undefined {
  const data = (this as Processor).data()
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), linearContainers]
}

/** Runs before users' plugins, so that HTML which they add is kept. */
function remarkEscapeHtml(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const places: Parameters<typeof reportEscapedHtml>[0] = []

    visit(tree, 'html', (node) => {
      if (node.position) places.push(node.position.start)
      Object.assign(node, {type: 'text'})
    })

    reportEscapedHtml(places, file)
  }
}
