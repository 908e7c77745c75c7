import type {Dialect} from 'kaku-markup'

export type View = 'html' | 'markdown' | 'preview' | 'tree'

/** The options that are on or off. `tags` is all the ready-made tags, and `html` is raw HTML. */
export type Switch = 'classes' | 'extras' | 'gfm' | 'html' | 'indent' | 'tags'

/** A text with its options: what is kept as the draft, and what a link holds. */
export interface Shared {
  source: string
  dialect: Dialect
  switches: Array<Switch>
}

export interface Question extends Shared {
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
  /** The text of the view. That of the preview is its HTML. */
  text: string
  error?: string
}
