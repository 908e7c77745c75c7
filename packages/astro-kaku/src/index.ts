import {resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {resolveSettings} from 'kaku-language'
import type {Options as KakuOptions} from 'remark-kaku'
import type {Config, MarkdownRemark, Renderer, SetupHook} from './host.js'
import {createRenderer, expectPlugin, loadMarkdownRemark, markdownUpdate} from './markdown.js'
import {pageModule} from './page.js'
import {type Log, type RemarkPlugin, remarkAstroKaku} from './remark-plugin.js'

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
  }
  /** For `mdx({remarkPlugins})`, which replaces the plugins of the site. */
  remarkPlugin: RemarkPlugin
}

/** Add Kaku to an Astro site: in `.md` and `.mdx`, and as `.kaku` pages and collection entries. */
export default function kaku(options?: Options | null): KakuIntegration {
  const {checkMdx, ...suite} = options ?? {}
  const log: Log = {logger: console, seen: new Set()}
  const remarkPlugin: RemarkPlugin = [remarkAstroKaku, {...suite, log: () => log}]
  let config: Config
  let library: MarkdownRemark
  let renderer: Promise<Renderer> | undefined

  resolveSettings(suite)

  return {
    name: 'astro-kaku',
    remarkPlugin,
    hooks: {'astro:config:setup': setUp, 'astro:config:done': finish}
  }

  async function setUp(parameter: unknown): Promise<void> {
    const hook = parameter as SetupHook
    log.logger = hook.logger
    library = await loadMarkdownRemark(hook.config)

    hook.addPageExtension('.kaku')
    hook.addContentEntryType({
      extensions: ['.kaku'],
      getEntryInfo,
      getRenderFunction: () => renderEntry
    })
    hook.updateConfig({
      markdown: markdownUpdate(hook.config, remarkPlugin, library),
      vite: {
        plugins: [
          {name: 'astro-kaku:pages', enforce: 'pre', transform: transformPage},
          {name: 'astro-kaku:check-mdx', enforce: 'post', transform: expectSeen}
        ]
      }
    })
  }

  function finish(parameter: unknown): void {
    config = (parameter as SetupHook).config
    renderer = undefined
    expectPlugin(config, remarkPlugin)
  }

  async function render(
    content: string,
    path: string | undefined,
    frontmatter: Record<string, unknown>
  ): ReturnType<Renderer['render']> {
    renderer ??= createRenderer(
      config,
      remarkPlugin,
      [remarkAstroKaku, {...suite, dialect: 'kaku', log: () => log}],
      library
    )
    return (await renderer).render(content, {
      fileURL: path ? pathToFileURL(path) : undefined,
      frontmatter
    })
  }

  function split(source: string, path: string): ReturnType<MarkdownRemark['parseFrontmatter']> {
    // Astro would take all between two of Kaku's `----` rules for front matter.
    if (/^\s*----/.test(source)) return {content: source, frontmatter: {}, rawFrontmatter: ''}

    try {
      return library.parseFrontmatter(source, {frontmatter: 'empty-with-spaces'})
    } catch (cause) {
      throw new Error(`Cannot read the front matter of ${path}: ${(cause as Error).message}`, {
        cause
      })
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
    const {code, metadata} = await render(entry.body ?? '', entry.filePath, entry.data)
    return {
      html: code,
      metadata: {
        ...metadata,
        imagePaths: [...metadata.localImagePaths, ...metadata.remoteImagePaths]
      }
    }
  }

  async function transformPage(source: string, path: string): Promise<object | undefined> {
    if (!path.endsWith('.kaku')) return undefined

    const {content, frontmatter} = split(source, path)
    const {code: html, metadata} = await render(content, path, frontmatter)
    return {code: pageModule({path, source: content, html, metadata}, config), map: null}
  }

  function expectSeen(_: string, path: string): undefined {
    if (checkMdx === false || !path.endsWith('.mdx') || log.seen.has(resolve(path))) return

    throw new Error(
      `astro-kaku does not reach ${path}, since \`mdx()\` has plugins or a processor of its own. ` +
        'Move those to the `markdown` settings, or add the `remarkPlugin` field of `kaku()` to them. ' +
        'To leave MDX as it is, set `kaku({checkMdx: false})`.'
    )
  }
}
