import fs from 'node:fs'
import {createRequire} from 'node:module'
import paths, {dirname, resolve} from 'node:path'
import type {Properties} from 'hast'
import {
  deliverWarnings,
  isHeeded,
  type Options as KakuOptions,
  mayHoldKaku,
  mediaToPublish,
  resolveSettings
} from 'kaku-language'
import type {Root} from 'mdast'
import {holdsKaku, type KakuAddress, kakuAddresses} from 'mdast-util-kaku'
import {
  esmNodes,
  importsOf,
  mediaToJsx,
  replaceCallouts,
  undeclared,
  warnIn
} from 'mdast-util-kaku/mdx'
import remarkKaku from 'remark-kaku/mdx'
import type {} from 'remark-mdx'
import type {Plugin, Processor, Transformer} from 'unified'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {toText} from '../convert/to-text.js'
import {readTree} from '../parse/tree.js'
import {preset, toAdmonition} from './theme.js'

interface Options extends KakuOptions {
  /** Where each component is, so that no page needs to import it: `{Card: '@site/src/Card.js'}`. */
  components?: Record<string, string> | null | undefined
}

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
 * @param config The options of `remarkKaku`, and `components`.
 * @throws {TypeError} If an option is not valid.
 */
export default function kaku(config?: Options | null): DocusaurusKaku {
  const settings = resolveSettings(config, {components: 'object'})
  const {components, ...options} = config ?? {}

  return {remarkPlugin, parseFrontMatter}

  function remarkPlugin(this: unknown): Transformer<Root> {
    const site = siteFolderOf(this as Processor)
    const transform = remarkKaku.call(this, {
      ...withLocale(options),
      importMedia: false,
      warnings: null
    }) as (tree: Root, file: VFile) => undefined

    ;(this as Processor).data().fromMarkdownExtensions?.push({transforms: [hideDownloads]})

    return (tree, file) => {
      visit(tree, (node) => void Object.assign(node, node.type === hidden && {type: 'link'}))
      transform(tree, file)
      requireMedia(kakuAddresses(tree, options), file, site)
      replaceCallouts(tree, settings, preset.callouts, toAdmonition)
      if (components) addImports(tree, components)

      const own = file.messages.filter((one) => one.source === 'kaku' && isHeeded(one, options))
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
function withLocale(options: Options): Options {
  const {labels} = options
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

/** Import the components that a page uses, unless it has its own of that name. */
function addImports(tree: Root, components: Record<string, string>): void {
  const used: Array<string> = []
  const programs: Array<unknown> = []

  visit(tree, (node) => {
    if (node.type === 'mdxjsEsm') programs.push(node.data?.estree)
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
      used.push(`${node.name}`)
  })
  tree.children.push(...esmNodes(importsOf(undeclared(used, programs), components)))
}

/** The type of a download while Docusaurus' plugins run, which would publish whatever file a `link` names. */
const hidden: string = 'kakuDownload'

function hideDownloads(tree: Root): undefined {
  visit(tree, 'link', (node) => {
    const {kaku, hProperties} = (node.data ?? {}) as {kaku?: object; hProperties?: Properties}
    // `/a.pdf` can stay a link: Docusaurus looks for it in the static folders, which only `..` can leave.
    if (kaku && hProperties?.download && !/^\/(?!.*(?:\.|%2e){2})/i.test(node.url))
      Object.assign(node, {type: hidden})
  })
}

/** Have the bundler emit each video, audio, poster, track and download that lies beside the page. */
function requireMedia(addresses: Array<KakuAddress>, file: VFile, site: string): undefined {
  const folder = dirname(resolve(file.path))
  const host = {disk: {fs, path: paths}, folder, site, siteAlias: '@site/', warn: warnIn(file)}

  mediaToJsx(mediaToPublish(addresses, host), ({file: path}) => {
    const loader = `${fileLoaderOf(site)}?name=assets/medias/[name]-[contenthash].[ext]`
    const request = `!${loader}!./${paths.relative(folder, path).replaceAll('\\', '/')}`
    return `require(${JSON.stringify(request)}).default`
  })
}
