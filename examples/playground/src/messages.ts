import type {Dialect} from 'kaku-markup'

export type View = 'code' | 'html' | 'markdown' | 'preview' | 'tree'

/** The options that are on or off. `html` is raw HTML. */
export type Switch = 'classes' | 'html'

/** A text with its options: what a document and a link hold. */
export interface Content {
  source: string
  dialect: Dialect
  switches: Array<Switch>
}

export interface Edit {
  /** How many characters of the text before it are left. */
  kept: number
  inserts: boolean
  isOfSelection: boolean
}

export interface Question extends Content {
  view: View
}

export interface Highlight {
  from: number
  to: number
  style: string
}

export interface Warning {
  from: number
  to: number
  line: number
  message: string
  /** The text to put in its place, if that is certain. */
  fix: string | undefined
  /** Such a text that is only a guess. */
  suggestion: string | undefined
}

/** The first and the last line of a top-level block of the source. */
export interface Span {
  first: number
  last: number
}

/** A top-level block of the preview. */
export interface Block extends Span {
  html: string
}

export interface Answer {
  highlights: Array<Highlight>
  warnings: Array<Warning>
  /** The blocks of the source, and its front matter. */
  spans: Array<Span>
  /** For the preview: its blocks, sanitised. */
  blocks: Array<Block>
  footnotes: Array<Span>
  /** The text of the view. That of the preview is its HTML. */
  text: string
  error?: string
}
