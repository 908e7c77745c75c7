// `.kaku` files, as pages, as imports and as entries of collections.
import {fileURLToPath, pathToFileURL} from 'node:url'
import {printable} from 'kaku-language'
import type {
  Config,
  Entry,
  ParseFrontmatter,
  Rendered,
  Renderer,
  SetupHook,
  VitePlugin
} from './host.js'
import {loadParseFrontmatter} from './modules.js'
import {pageModule} from './page-module.js'
import {createRenderer} from './processor.js'
import {createRemarkPlugin} from './remark-plugin.js'
import type {Site} from './site.js'

// With `deferRender`, an entry is imported as a module. Astro asks for it with the first query, and
// would then drop that. We give it the second, to tell it from a page or an import.
const astroEntryQuery = '?astroRenderContent'
const entryQuery = '?kakuEntry'

/** Teach Astro and Vite to load `.kaku` files as they load `.md` files. */
export async function addKakuFiles(hook: SetupHook, site: Site): Promise<void> {
  const parseFrontmatter = await loadParseFrontmatter(hook.config)
  let renderer: Promise<Renderer> | undefined
  let collections: VitePlugin['api']

  hook.addPageExtension('.kaku')
  hook.addContentEntryType({
    extensions: ['.kaku'],
    getEntryInfo,
    // Made here, since Astro would only log an error in making it if `renderEntry` threw that.
    getRenderFunction: () => getRenderer().then(() => renderEntry)
  })
  const resolveId = {order: 'pre', handler: resolveEntry}
  const plugin = {name: 'astro-kaku:pages', enforce: 'pre', configResolved, resolveId, transform}

  hook.updateConfig({vite: {plugins: [plugin]}})

  function configResolved({plugins}: {plugins: Array<VitePlugin>}): void {
    collections = plugins.find(({name}) => name === 'astro:collection-files')?.api
  }

  function getRenderer(): Promise<Renderer> {
    renderer ??= createRenderer(site.config as Config, createRemarkPlugin(site, 'kaku'))
    return renderer
  }

  function getEntryInfo({contents, fileUrl}: {contents: string; fileUrl: URL}): object {
    const {content, frontmatter: data, rawFrontmatter} = split(contents, fileURLToPath(fileUrl))
    return {data, body: content.trim(), slug: data.slug, rawData: rawFrontmatter}
  }

  async function renderEntry(
    {body = '', filePath = 'entry.kaku', data}: Entry,
    {collection}: {collection?: unknown} = {}
  ): Promise<Rendered> {
    const options = {fileURL: pathToFileURL(filePath), frontmatter: data, collection}
    const {code: html, metadata} = await (await getRenderer()).render(body, options)
    const {localImagePaths = [...(metadata.imagePaths ?? [])], remoteImagePaths = []} = metadata
    const imagePaths = [...localImagePaths, ...remoteImagePaths]

    return {html, metadata: {...metadata, localImagePaths, remoteImagePaths, imagePaths}}
  }

  async function transform(source: string, id: string): Promise<object | undefined> {
    const isEntry = id.endsWith(entryQuery)
    const path = isEntry ? id.slice(0, -entryQuery.length) : id
    if (!path.endsWith('.kaku')) return undefined

    const {content: body, frontmatter} = split(source, path)
    const collection = isEntry ? collections?.getCollection?.(path) : undefined
    const rendered = await renderEntry({body, filePath: path, data: frontmatter}, {collection})
    return {code: pageModule({path, body, isEntry, ...rendered}, site.config as Config), map: null}
  }

  /** Split a file into its front matter and its body. */
  function split(source: string, path: string): ReturnType<ParseFrontmatter> {
    // Astro would take all between two of Kaku's `----` rules for front matter.
    if (/^\s*----/.test(source)) return {content: source, frontmatter: {}, rawFrontmatter: ''}

    try {
      return parseFrontmatter(source, {frontmatter: 'empty-with-spaces'})
    } catch (cause) {
      const {message} = cause as Error
      throw new Error(`Cannot read the front matter of ${printable(path)}: ${message}`, {cause})
    }
  }
}

function resolveEntry(id: string): string | undefined {
  return id.endsWith(`.kaku${astroEntryQuery}`)
    ? id.replace(astroEntryQuery, entryQuery)
    : undefined
}
