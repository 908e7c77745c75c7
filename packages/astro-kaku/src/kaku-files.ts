// `.kaku` files, as pages, as imports and as entries of collections.
import {fileURLToPath, pathToFileURL} from 'node:url'
import {printable} from 'kaku-language'
import type {Config, Entry, ParseFrontmatter, Rendered, Renderer, SetupHook} from './host.js'
import {loadParseFrontmatter} from './modules.js'
import {pageModule} from './page-module.js'
import {createRenderer} from './processor.js'
import {createRemarkPlugin} from './remark-plugin.js'
import type {Site} from './site.js'

/** Teach Astro and Vite to load `.kaku` files as they load `.md` files. */
export async function addKakuFiles(hook: SetupHook, site: Site): Promise<void> {
  const parseFrontmatter = await loadParseFrontmatter(hook.config)
  let renderer: Promise<Renderer> | undefined

  hook.addPageExtension('.kaku')
  hook.addContentEntryType({
    extensions: ['.kaku'],
    getEntryInfo,
    // Made here, since Astro would only log an error in making it if `renderEntry` threw that.
    getRenderFunction: () => getRenderer().then(() => renderEntry)
  })
  hook.updateConfig({vite: {plugins: [{name: 'astro-kaku:pages', enforce: 'pre', transform}]}})

  function getRenderer(): Promise<Renderer> {
    renderer ??= createRenderer(site.config as Config, createRemarkPlugin(site, 'kaku'))
    return renderer
  }

  function getEntryInfo({contents, fileUrl}: {contents: string; fileUrl: URL}): object {
    const {content, frontmatter: data, rawFrontmatter} = split(contents, fileURLToPath(fileUrl))
    return {data, body: content.trim(), slug: data.slug, rawData: rawFrontmatter}
  }

  async function renderEntry({body = '', filePath = 'entry.kaku', data}: Entry): Promise<Rendered> {
    const options = {fileURL: pathToFileURL(filePath), frontmatter: data}
    const {code: html, metadata} = await (await getRenderer()).render(body, options)
    const {localImagePaths = [...(metadata.imagePaths ?? [])], remoteImagePaths = []} = metadata
    const imagePaths = [...localImagePaths, ...remoteImagePaths]

    return {html, metadata: {...metadata, localImagePaths, remoteImagePaths, imagePaths}}
  }

  async function transform(source: string, path: string): Promise<object | undefined> {
    if (!path.endsWith('.kaku')) return undefined

    const {content: body, frontmatter} = split(source, path)
    const rendered = await renderEntry({body, filePath: path, data: frontmatter})
    return {code: pageModule({path, body, ...rendered}, site.config as Config), map: null}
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
