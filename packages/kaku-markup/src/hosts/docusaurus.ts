import {existsSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import type {Properties} from 'hast'
import {
  deliverWarnings,
  mayHoldKaku,
  type Options,
  parseRelativeUrl,
  resolveSettings
} from 'kaku-language'
import type {Nodes, Root} from 'mdast'
import {holdsKaku, type KakuAddress, kakuAddresses, separateWords} from 'mdast-util-kaku'
import remarkKaku from 'remark-kaku'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {type Plugin, type Transformer, unified} from 'unified'
import type {VFile} from 'vfile'
import {toText} from '../convert/to-text.js'
import {readTree} from '../document/tree.js'
import {isHeeded} from '../options.js'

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

/**
 * Create what Docusaurus needs to read Kaku, emit its media, show its warnings and describe its pages.
 *
 * @param options As for `remarkKaku`.
 * @throws {TypeError} If an option is not valid.
 */
export default function kaku(options?: Options | null): DocusaurusKaku {
  const settings = resolveSettings(options)

  return {remarkPlugin, parseFrontMatter}

  function remarkPlugin(this: unknown): Transformer<Root> {
    const transform = remarkKaku.call(this, {...withLocale(options), warnings: undefined}) as (
      tree: Root,
      file: VFile
    ) => undefined

    return (tree, file) => {
      transform(tree, file)
      requireMedia(kakuAddresses(tree, options), file)
      separateWords(tree)

      const own = file.messages.filter(
        (one) => one.source === 'kaku' && isHeeded(one, options ?? {})
      )
      deliverWarnings(
        settings.warnings ?? 'log',
        own,
        {text: String(file), path: file.path},
        '[WARNING] '
      )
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

/** A page with no `lang` in its front matter is in the language that Docusaurus is building. */
function withLocale(options: Options | null | undefined): Options | null | undefined {
  const labels = options?.labels
  if (typeof labels !== 'function') return options

  return {
    ...options,
    labels: ({path, lang = process.env.DOCUSAURUS_CURRENT_LOCALE}) => labels({path, lang})
  }
}

const mdx = unified().use(remarkParse).use(remarkMdx)

/** Have the bundler emit each video, audio or poster file that lies beside the page. */
function requireMedia(addresses: Array<KakuAddress>, file: VFile): undefined {
  const required = new Map<Nodes, Record<string, string>>()

  for (const {url, node, attribute = '', purpose} of addresses) {
    const {path, fragment} = parseRelativeUrl(url) ?? {}
    if (purpose !== 'media' || !path) continue

    if (existsSync(resolve(dirname(file.path), path))) {
      const request = `!file-loader?name=assets/medias/[name]-[contenthash].[ext]!./${path}`
      const code = `require(${JSON.stringify(request)}).default + ${JSON.stringify(fragment)}`
      required.set(node, {...required.get(node), [attribute]: code})
    } else {
      const reason = `There is no file \`${path}\` beside this page`
      file.message(reason, {place: node.position, ruleId: 'missing-file', source: 'kaku'})
    }
  }

  for (const [node, code] of required) toJsx(node, code)
}

/** Turn a node into the JSX of its element, since only there can an attribute be `code`. */
function toJsx(node: Nodes, code: Record<string, string>): undefined {
  // A link to download has no `hName`, and its `href` is in its `url`.
  const {hName = 'a', hProperties} = node.data as {hName?: string; hProperties: Properties}
  const attributes = Object.entries({...hProperties, ...code}).map(
    ([name, value]) =>
      `${name}={${code[name] ?? JSON.stringify(Array.isArray(value) ? value.join(' ') : value)}}`
  )
  const [element] = mdx.parse(`<${hName} ${attributes.join(' ')} />`).children
  const {children, position} = node as Root

  Object.assign(node, element, {type: 'mdxJsxTextElement', data: undefined, children, position})
}
