// The parts of Sätteri's API that are used here.
import type {Root, RootContent} from 'mdast'

export type Features = Record<string, unknown>

export interface Satteri {
  markdownToMdast(source: string, options: {features: Features}): Root
}

/** What a plugin is told before a page is parsed. */
export interface Page {
  fileURL: URL | undefined
  source: string
  sourceFormat: 'markdown' | 'mdx'
  features: Features | undefined
}

export interface Visitor {
  name: string
  options: {position: boolean}
  before(
    root: Root,
    context: {setProperty(node: Root, key: 'children', value: Array<RootContent>): void}
  ): Promise<void>
}
