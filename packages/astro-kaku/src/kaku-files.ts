// `.kaku` files, as pages, as imports and as entries of collections.
import {resolve} from 'node:path'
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
import {isPage, pageModule} from './page-module.js'
import {createRenderer} from './processor.js'
import {createRemarkPlugin} from './remark-plugin.js'
import type {Site} from './site.js'

// With `deferRender`, Astro imports an entry as `a.kaku?astroRenderContent`, but drops the query before we see
// the file. We change it to `?kakuEntry`, to tell an entry, which has no layout, from a page or an import.
const astroEntryQuery = '?astroRenderContent'
const entryQuery = '?kakuEntry'
// Astro wraps an entry in a module with this query, which brings its styles to the page that renders it.
const wrapperQuery = '?astroPropagatedAssets'

/** Teach Astro and Vite to load `.kaku` files as they load `.md` files. */
export async function addKakuFiles(hook: SetupHook, site: Site): Promise<void> {
  const parseFrontmatter = await loadParseFrontmatter(hook.config)
  // Components run only in a module, and Astro decides for all files of a kind whether they are modules.
  const areModules = !!site.components
  const entries = new Set<string>()
  let renderer: Promise<Renderer> | undefined
  let collections: VitePlugin['api']

  hook.addPageExtension('.kaku')
  hook.addContentEntryType({
    extensions: ['.kaku'],
    getEntryInfo,
    ...(areModules
      ? {contentModuleTypes: '', handlePropagation: true}
      : // Create the renderer here, where an error stops Astro. One in `renderEntry` would only be logged.
        {getRenderFunction: () => getRenderer().then(() => renderEntry)})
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

    if (areModules) entries.add(fileURLToPath(fileUrl))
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
    const path = id.endsWith(entryQuery) ? id.slice(0, -entryQuery.length) : id
    if (!path.endsWith('.kaku')) return undefined

    const isEntry = path !== id || isOnlyEntry(path)
    const {content: body, frontmatter} = split(source, path)
    const collection = isEntry ? collections?.getCollection?.(path) : undefined

    site.modules = (site.modules ?? new Set()).add(resolve(path))
    const rendered = await renderEntry({body, filePath: path, data: frontmatter}, {collection})
    return {code: pageModule({id, path, body, isEntry, ...rendered}, site), map: null}
  }

  /** Whether a file is in a collection, and is no page. The dev server imports it with no query, to find its styles. */
  function isOnlyEntry(path: string): boolean {
    return entries.has(resolve(path)) && !isPage(path, site.config as Config)
  }

  function resolveEntry(id: string, importer: string | undefined): string | undefined {
    if (!areModules)
      return id.endsWith(`.kaku${astroEntryQuery}`)
        ? id.replace(astroEntryQuery, entryQuery)
        : undefined

    const isWrapped = id.endsWith('.kaku') && importer?.startsWith(id + wrapperQuery)
    return isWrapped && !isOnlyEntry(id) ? id + entryQuery : undefined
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
