// The parts of Sätteri's API that are used here. Sätteri is the default Markdown processor of Astro 7.
import type {Dialect} from 'kaku-language'
import type {Root, RootContent} from 'mdast'

/** The syntax that a site has turned on or off: `{gfm: true, math: true}`. */
export type Features = Record<string, unknown>

/** The package `satteri`. */
export interface Satteri {
  markdownToMdast(source: string, options: {features: Features}): Root
}

/** What Sätteri tells a plugin before it parses a file. */
export interface PluginContext {
  fileURL: URL | undefined
  source: string
  sourceFormat: 'markdown' | 'mdx'
  /** Since Sätteri 0.11. */
  features: Features | undefined
}

/** A file, with all that decides how it is read. */
export interface SourceFile extends PluginContext {
  features: Features
  path: string | undefined
  dialect: Dialect
  /** Whether the source between two offsets may hold Kaku, or get a warning. It never says no wrongly. */
  matters(start: number, end: number): boolean
}

/** What a plugin does to one file. */
export interface Visitor {
  name: string
  options: {position: boolean}
  before(
    root: Root,
    context: {setProperty(node: Root, key: 'children', value: Array<RootContent>): void}
  ): Promise<void>
}
