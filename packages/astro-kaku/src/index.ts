import {resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {printable, resolveSettings} from 'kaku-language'
import type {Options as KakuOptions} from 'remark-kaku'
import {Failures} from './failures.js'
import type {
  Config,
  DoneHook,
  Metadata,
  ParseFrontmatter,
  Renderer,
  ServerHook,
  SetupHook
} from './host.js'
import {Media} from './media.js'
import {loadParseFrontmatter} from './modules.js'
import {pageModule, pageTypes} from './page.js'
import {addPlugin, createRenderer, expectPlugin, giveMdxUnified, type Plugins} from './processor.js'
import {createRemarkPlugin, type RemarkPlugin} from './remark-plugin.js'
import {createSatteriPlugin} from './satteri/plugin.js'
import type {Site} from './site.js'
import {expectVersions} from './versions.js'

export {defineTag, h} from 'remark-kaku'

/** The suite's options. `dialect` is that of `.md` and `.mdx` files. */
export interface Options extends KakuOptions {
  /** Whether a `.mdx` file that Kaku does not reach stops the build. Default: `true`. */
  checkMdx?: boolean | null | undefined
}

export interface KakuIntegration {
  name: string
  hooks: {
    'astro:config:setup'(hook: unknown): Promise<void>
    'astro:config:done'(hook: unknown): void
    'astro:server:setup'(hook: unknown): void
    'astro:build:start'(): void
    'astro:build:done'(hook: unknown): void
  }
  /** For `mdx({remarkPlugins})`, which replaces the plugins of the site. */
  remarkPlugin: RemarkPlugin
}

/**
 * Add Kaku to an Astro site: in `.md` and `.mdx`, and as `.kaku` pages and collection entries.
 *
 * The integration stops Astro if Astro is too old, and stops a build if a page with Kaku fails.
 */
export default function kaku(options?: Options | null): KakuIntegration {
  const {checkMdx, ...suite} = options ?? {}
  resolveSettings(suite)

  const site: Site = {suite, logger: console, isDev: false, seen: new Set()}
  const plugins: Plugins = {
    remark: createRemarkPlugin(site, suite.dialect),
    satteri: createSatteriPlugin(site)
  }
  let config: Config
  let parseFrontmatter: ParseFrontmatter
  let renderer: Promise<Renderer> | undefined
  let mdxHasPlugins = false

  return {
    name: 'astro-kaku',
    get remarkPlugin(): RemarkPlugin {
      mdxHasPlugins = true
      return plugins.remark
    },
    hooks: {
      'astro:config:setup': setUp,
      'astro:config:done': finish,
      'astro:server:setup': serveMedia,
      // The collections have been rendered by now, and the last build's output is still whole.
      'astro:build:start': () => site.failures?.expectNone(),
      'astro:build:done': endBuild
    }
  }

  async function setUp(parameter: unknown): Promise<void> {
    const hook = parameter as SetupHook
    expectVersions(hook.config)
    site.logger = {
      warn: (message) => hook.logger.warn(printable(message)),
      error: (message) => hook.logger.error(printable(message))
    }
    parseFrontmatter = await loadParseFrontmatter(hook.config)
    site.isDev = hook.command === 'dev'
    if (mdxHasPlugins) await giveMdxUnified(hook.config, plugins.remark)

    hook.addPageExtension('.kaku')
    hook.addContentEntryType({
      extensions: ['.kaku'],
      getEntryInfo,
      // Astro would only log an error in making the renderer, if `renderEntry` met it first.
      getRenderFunction: () => getRenderer().then(() => renderEntry)
    })
    hook.updateConfig({
      markdown: addPlugin(hook.config, plugins, site),
      vite: {
        plugins: [
          {name: 'astro-kaku:pages', enforce: 'pre', transform: transformPage},
          {name: 'astro-kaku:check-mdx', enforce: 'post', transform: expectSeen}
        ]
      }
    })
  }

  function finish(parameter: unknown): void {
    const hook = parameter as DoneHook

    config = hook.config
    renderer = undefined
    Object.assign(site, {
      config,
      failures: new Failures(config),
      media: new Media(config, site.isDev)
    })
    expectPlugin(config, plugins)
    hook.injectTypes({filename: 'types.d.ts', content: pageTypes})
  }

  function endBuild(parameter: unknown): void {
    site.failures?.expectNone()
    site.media?.emit((parameter as {dir: URL}).dir)
  }

  /** Vite serves files, with ranges and types, once it is told where they are. */
  function serveMedia(parameter: unknown): void {
    ;(parameter as ServerHook).server.middlewares.use((request, _, next) => {
      const path = site.media?.find(request.url ?? '')
      if (path) request.url = `/@fs${pathToFileURL(path).pathname}`
      next()
    })
  }

  function getRenderer(): Promise<Renderer> {
    renderer ??= createRenderer(config, createRemarkPlugin(site, 'kaku'))
    return renderer
  }

  async function render(
    content: string,
    path: string,
    frontmatter: Record<string, unknown>
  ): Promise<{code: string; metadata: Required<Metadata>}> {
    const {code, metadata} = await (await getRenderer()).render(content, {
      fileURL: pathToFileURL(path),
      frontmatter
    })
    const {localImagePaths = [...(metadata.imagePaths ?? [])], remoteImagePaths = []} = metadata
    const imagePaths = [...localImagePaths, ...remoteImagePaths]

    return {code, metadata: {...metadata, localImagePaths, remoteImagePaths, imagePaths}}
  }

  function split(source: string, path: string): ReturnType<ParseFrontmatter> {
    // Astro would take all between two of Kaku's `----` rules for front matter.
    if (/^\s*----/.test(source)) return {content: source, frontmatter: {}, rawFrontmatter: ''}

    try {
      return parseFrontmatter(source, {frontmatter: 'empty-with-spaces'})
    } catch (cause) {
      throw new Error(
        `Cannot read the front matter of ${printable(path)}: ${(cause as Error).message}`,
        {
          cause
        }
      )
    }
  }

  function getEntryInfo({contents, fileUrl}: {contents: string; fileUrl: URL}): object {
    const {content, frontmatter, rawFrontmatter} = split(contents, fileURLToPath(fileUrl))
    return {
      data: frontmatter,
      body: content.trim(),
      slug: frontmatter.slug,
      rawData: rawFrontmatter
    }
  }

  async function renderEntry(entry: {
    body?: string
    filePath?: string
    data: Record<string, unknown>
  }): Promise<object> {
    const {code, metadata} = await render(
      entry.body ?? '',
      entry.filePath ?? 'entry.kaku',
      entry.data
    )
    return {html: code, metadata}
  }

  async function transformPage(source: string, path: string): Promise<object | undefined> {
    if (!path.endsWith('.kaku')) return undefined

    const {content, frontmatter} = split(source, path)
    const {code: html, metadata} = await render(content, path, frontmatter)
    return {code: pageModule({path, source: content, html, metadata}, config), map: null}
  }

  function expectSeen(_: string, path: string): undefined {
    if (checkMdx === false || !path.endsWith('.mdx') || site.seen.has(resolve(path))) return

    throw new Error(
      `astro-kaku does not reach ${printable(path)}, since \`mdx()\` has plugins or a processor of its own. ` +
        'Move those to the `markdown` settings, or add the `remarkPlugin` field of `kaku()` to them. ' +
        'To leave MDX as it is, set `kaku({checkMdx: false})`.'
    )
  }
}
