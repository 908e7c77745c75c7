import type {Dialect} from 'kaku-markup'

export type View = 'html' | 'markdown' | 'preview' | 'tree'

export interface Shared {
  source: string
  dialect: Dialect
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
}

export interface Answer {
  highlights: Array<Highlight>
  warnings: Array<Warning>
  /** The sanitised HTML of each block for the preview, or one text for another view. */
  output: Array<string>
  error?: string
}
