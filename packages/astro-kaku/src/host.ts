// The parts of Astro's API that are used here, which versions 5 and 7 share or are told apart by.
import type {PluggableList} from 'unified'

export interface Logger {
  warn(message: string): void
}

export interface Renderer {
  render(
    content: string,
    options: {fileURL: URL | undefined; frontmatter: Record<string, unknown>}
  ): Promise<{code: string; metadata: Metadata}>
}

export interface Metadata {
  frontmatter: Record<string, unknown>
  headings: Array<unknown>
  localImagePaths: Array<string>
  remoteImagePaths: Array<string>
}

/** Astro 7's `markdown.processor`. */
export interface MarkdownProcessor {
  name: string
  options: {
    remarkPlugins?: PluggableList
    mdastPlugins?: Array<unknown>
    hastPlugins?: Array<unknown>
    features?: Record<string, unknown>
  }
  createRenderer(shared: object): Promise<Renderer>
}

export interface Config {
  root: URL
  srcDir: URL
  base: string
  trailingSlash: string
  image: unknown
  experimental: {headingIdCompat?: boolean}
  markdown: {processor?: MarkdownProcessor; remarkPlugins?: PluggableList}
}

export interface SetupHook {
  config: Config
  logger: Logger
  updateConfig(config: object): void
  addPageExtension(extension: string): void
  addContentEntryType(type: object): void
}

/** `@astrojs/markdown-remark`. */
export interface MarkdownRemark {
  createMarkdownProcessor(options: object): Promise<Renderer>
  parseFrontmatter(
    source: string,
    options: {frontmatter: 'empty-with-spaces'}
  ): {content: string; frontmatter: Record<string, unknown>; rawFrontmatter: string}
  /** Since version 7. */
  unified(options: object): MarkdownProcessor
}
