// The parts of Astro's API that are used here. Astro's own types would fit only one of versions 5 to 7.
import type {IncomingMessage} from 'node:http'
import type {PluggableList} from 'unified'

export interface Logger {
  warn(message: string): void
  error(message: string): void
}

export interface Renderer {
  render(
    content: string,
    options?: {fileURL?: URL; frontmatter: Record<string, unknown>; collection?: unknown}
  ): Promise<{code: string; metadata: Metadata}>
}

export interface Metadata {
  frontmatter: Record<string, unknown>
  headings: Array<unknown>
  localImagePaths?: Array<string>
  remoteImagePaths?: Array<string>
  /** The name of `localImagePaths` before Astro 5.4. */
  imagePaths?: Iterable<string>
}

/** A file of a collection, before it is rendered. */
export interface Entry {
  body?: string
  filePath?: string
  data: Record<string, unknown>
}

export interface Rendered {
  html: string
  metadata: Required<Metadata>
}

/** Astro 7's `markdown.processor`. */
export interface MarkdownProcessor {
  name: string
  options: {
    remarkPlugins?: PluggableList
    mdastPlugins?: Array<unknown>
    features?: Record<string, unknown>
  }
  createRenderer(shared: object): Promise<Renderer>
}

export interface Integration {
  name: string
  hooks: {'astro:config:done'?(hook: {config: Config}): unknown}
}

export interface Config {
  root: URL
  srcDir: URL
  cacheDir: URL
  base: string
  build: {format: string; assets: string; assetsPrefix?: Record<string, string> | string}
  trailingSlash: string
  image: unknown
  i18n?: {defaultLocale: string; locales: Array<string | {path: string; codes: Array<string>}>}
  integrations: Array<Integration>
  experimental: {headingIdCompat?: boolean}
  markdown: {
    processor?: MarkdownProcessor | undefined
    remarkPlugins?: PluggableList
    gfm?: boolean
    smartypants?: boolean
  }
}

export interface SetupHook {
  command: string
  config: Config
  logger: Logger
  updateConfig(config: object): void
  injectScript(stage: 'page-ssr', code: string): void
  addPageExtension(extension: string): void
  addContentEntryType(type: object): void
}

/** A plugin of Vite. Astro's `astro:collection-files` has an `api` that gives the collection of a file. */
export interface VitePlugin {
  name: string
  api?: {getCollection?(path: string): unknown}
}

export interface Route {
  origin: 'external' | 'internal' | 'project'
  /** Its file, from the root of the site. */
  entrypoint: string
}

export interface DoneHook {
  config: Config
  injectTypes(types: {filename: string; content: string}): unknown
}

export interface ServerHook {
  server: {middlewares: {use(middleware: Middleware): void}}
}

type Middleware = (request: IncomingMessage, response: unknown, next: () => void) => void

export type ParseFrontmatter = (
  source: string,
  options: {frontmatter: 'empty-with-spaces'}
) => {content: string; frontmatter: Record<string, unknown>; rawFrontmatter: string}

/** `@astrojs/markdown-remark`. */
export interface MarkdownRemark {
  createMarkdownProcessor(options: object): Promise<Renderer>
  parseFrontmatter: ParseFrontmatter
  /** Since version 7. */
  unified(options: object): MarkdownProcessor
}
