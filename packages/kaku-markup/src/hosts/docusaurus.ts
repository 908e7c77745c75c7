import fs from 'node:fs'
import {createRequire} from 'node:module'
import paths, {dirname, resolve} from 'node:path'
import type {Properties} from 'hast'
import {
  deliverWarnings,
  fileUseOf,
  mayHoldKaku,
  type Options,
  objectionToPublishing,
  parseRelativeUrl,
  projectAround,
  resolveSettings,
  unpublishedReason
} from 'kaku-language'
import type {Nodes, Root} from 'mdast'
import {holdsKaku, type KakuAddress, kakuAddresses} from 'mdast-util-kaku'
import {type Code, codeValue, toJsx} from 'mdast-util-kaku/mdx'
import remarkKaku from 'remark-kaku/mdx'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {type Plugin, type Processor, type Transformer, unified} from 'unified'
import {visit} from 'unist-util-visit'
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
 * Create what Docusaurus needs to read Kaku, with components and expressions, emit its media, show its warnings and describe its pages.
 *
 * @param options As for `remarkKaku`.
 * @throws {TypeError} If an option is not valid.
 */
export default function kaku(options?: Options | null): DocusaurusKaku {
  const settings = resolveSettings(options)

  return {remarkPlugin, parseFrontMatter}

  function remarkPlugin(this: unknown): Transformer<Root> {
    const site = siteFolderOf(this as Processor)
    const transform = remarkKaku.call(this, {...withLocale(options), warnings: null}) as (
      tree: Root,
      file: VFile
    ) => undefined

    ;(this as Processor).data().fromMarkdownExtensions?.push({transforms: [hideDownloads]})

    return (tree, file) => {
      visit(tree, (node) => void Object.assign(node, node.type === hidden && {type: 'link'}))
      transform(tree, file)
      requireMedia(kakuAddresses(tree, options), file, site)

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

/** The folder of the site's config, which Docusaurus tells only its own plugins. */
function siteFolderOf({attachers}: Processor): string {
  const folders = attachers.map(([, options]) => (options as {siteDir?: string})?.siteDir)
  return folders.find(Boolean) ?? resolve()
}

/** The path of Docusaurus' own file-loader. Under pnpm, the site cannot reach it by its name. */
function fileLoaderOf(site: string): string {
  const resolveFrom = (from: string, name: string): string => createRequire(from).resolve(name)
  const chain = ['@docusaurus/core/package.json', '@docusaurus/utils', 'file-loader']
  return chain.reduce(resolveFrom, resolve(site, 'package.json')).replaceAll('\\', '/')
}

const mdx = unified().use(remarkParse).use(remarkMdx)
const estreeOf = (code: string): unknown =>
  (mdx.parse(`{${code}}`).children[0] as {data: {estree: unknown}}).data.estree

/** Docusaurus' own plugins run before ours, and would publish whatever file a `link` node names. */
const hidden: string = 'kakuDownload'

function hideDownloads(tree: Root): undefined {
  visit(tree, 'link', (node) => {
    const {kaku, hProperties} = (node.data ?? {}) as {kaku?: object; hProperties?: Properties}
    // It looks for `/a.pdf` in the static folders, which only `..` can leave.
    if (kaku && hProperties?.download && !/^\/(?!.*(?:\.|%2e){2})/i.test(node.url))
      Object.assign(node, {type: hidden})
  })
}

/** Have the bundler emit each video, audio, poster, track and download that lies beside the page. */
function requireMedia(addresses: Array<KakuAddress>, file: VFile, site: string): undefined {
  const required = new Map<Nodes, Record<string, Code>>()
  const disk = {fs, path: paths}
  const folder = dirname(resolve(file.path))

  for (const {url, node, attribute = '', purpose} of addresses) {
    const fromSite = url.replace(/^@site\//, '')
    const {path, fragment} = parseRelativeUrl(fromSite) ?? {}
    if (purpose !== 'media' || !path) continue

    const named = resolve(fromSite === url ? folder : site, path)
    const use = fileUseOf((node.data as {hName?: string}).hName, attribute)
    const objection = objectionToPublishing(named, use, projectAround(folder, disk) ?? site, disk)
    const request = `!${fileLoaderOf(site)}?name=assets/medias/[name]-[contenthash].[ext]!./${paths.relative(folder, named).replaceAll('\\', '/')}`
    const code = `require(${JSON.stringify(request)}).default + ${JSON.stringify(fragment)}`
    const warn = (ruleId: string, reason: string): unknown =>
      file.message(reason, {place: node.position, ruleId, source: 'kaku'})

    if (objection) warn('unpublished-file', unpublishedReason(url, objection))
    else if (fs.existsSync(named))
      required.set(node, {...required.get(node), [attribute]: codeValue(code, node, estreeOf)})
    else warn('missing-file', `There is no file \`${path}\` beside this page`)
  }

  for (const [node, code] of required) toJsx(node, code)
}
