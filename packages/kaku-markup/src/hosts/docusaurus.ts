import {existsSync} from 'node:fs'
import {dirname, relative, resolve} from 'node:path'
import {unescape as decode} from 'node:querystring'
import type {Properties} from 'hast'
import {mayHoldKaku, type Options, printable, resolveSettings} from 'kaku-language'
import type {Nodes, Root} from 'mdast'
import {holdsKaku} from 'mdast-util-kaku'
import remarkKaku from 'remark-kaku'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {type Plugin, type Transformer, unified} from 'unified'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {toText} from '../convert/to-text.js'
import {readTree} from '../document/tree.js'

interface Parsed {
  frontMatter: Record<string, unknown>
  content: string
}

interface Source {
  fileContent: string
  defaultParseFrontMatter(source: Source): Promise<Parsed>
}

export interface DocusaurusKaku {
  /** For the `remarkPlugins` of docs, blog and pages. */
  remarkPlugin: Plugin<[], Root>
  /** For `markdown.parseFrontMatter`. */
  parseFrontMatter(source: Source): Promise<Parsed>
}

/** Create what Docusaurus needs to read Kaku, emit its media, show its warnings and describe its pages. */
export default function kaku(options?: Options | null): DocusaurusKaku {
  const settings = resolveSettings(options)
  // Each page is compiled for the server and for the browser.
  const shown = new Set<string>()

  return {remarkPlugin, parseFrontMatter}

  function remarkPlugin(this: unknown): Transformer<Root> {
    const transform = remarkKaku.call(this, options) as (tree: Root, file: VFile) => undefined

    return (tree, file) => {
      transform(tree, file)
      visit(tree, (node) => requireMedia(node, file))

      for (const {source, line, column, reason, ruleId} of file.messages) {
        const text = `[WARNING] ${relative('.', file.path)}:${line}:${column} ${reason} (${ruleId})`
        if (source === 'kaku' && !shown.has(text)) console.warn(printable(text))
        shown.add(text)
      }
    }
  }

  /** Docusaurus describes a page by its first line of text, from which it strips only Markdown. */
  async function parseFrontMatter(source: Source): Promise<Parsed> {
    const {frontMatter, content} = await source.defaultParseFrontMatter(source)
    if (frontMatter.description || !mayHoldKaku(content, settings)) return {frontMatter, content}

    const blocks = readTree(content, {
      ...options,
      dialect: settings.dialect,
      gfm: true
    }).tree.children.filter(
      (block) =>
        block.type !== 'heading' &&
        !/^(?:import|export) |^:::/.test(content.slice(block.position?.start.offset))
    )
    const first = blocks.find((block) => toText(block))
    const description =
      first &&
      holdsKaku(first) &&
      toText(first)
        .replace(/\n\n.*/s, '')
        .replaceAll('\n', ' ')

    return {frontMatter: description ? {...frontMatter, description} : frontMatter, content}
  }
}

const mdx = unified().use(remarkParse).use(remarkMdx)

/** Make JSX of a video or audio element whose files are beside its page, so that the bundler emits them. */
function requireMedia(node: Nodes, file: VFile): undefined {
  const {hName = '', hProperties = {}} = (node.data ?? {}) as {
    hName?: string
    hProperties?: Properties
  }
  if (!node.type.startsWith('kaku') || !/^(?:audio|source|track|video)$/.test(hName)) return

  const attributes = Object.entries(hProperties).map(([name, value]) => {
    const [, path, fragment = ''] =
      /^(?![a-z][a-z\d+.-]*:|\/)([^?#]+)[^#]*(#.*)?/i.exec(`${value}`) ?? []
    const plain = `${name}={${JSON.stringify(Array.isArray(value) ? value.join(' ') : value)}}`
    if (!path || !/^(?:poster|src)$/.test(name)) return plain

    if (!existsSync(resolve(dirname(file.path), decode(path)))) {
      file.message(`There is no file \`${path}\` beside this page`, {
        place: node.position,
        ruleId: 'missing-file',
        source: 'kaku'
      })
      return plain
    }

    const request = `!file-loader?name=assets/medias/[name]-[contenthash].[ext]!./${decode(path)}`
    return `${name}={require(${JSON.stringify(request)}).default + ${JSON.stringify(fragment)}}`
  })

  if (!attributes.some((attribute) => attribute.includes('={require('))) return

  const [element] = mdx.parse(`<${hName} ${attributes.join(' ')} />`).children
  const {children, position} = node as Root
  Object.assign(node, element, {type: 'mdxJsxTextElement', data: undefined, children, position})
}
