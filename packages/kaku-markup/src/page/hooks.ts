import type {KakuWarning} from 'markdown-it-kaku'

export interface PageWarning extends KakuWarning {
  /** The file that it is about, if that is an included one. */
  file?: string | undefined
}

/** What the command asks of a renderer, beside HTML. */
export interface Hooks {
  /** Gets the warnings of the document. */
  warnings?: Array<PageWarning> | undefined
  /** The path of the document, for plugins. */
  path?: string | undefined
  /** Gets the paths of the files that it includes, or would if they were there. */
  includes?: Array<string> | undefined
  /** Gives the address to write for each that the page names. */
  address?: ((address: string) => string) | undefined
}

export type Renderer = (source: string, hooks?: Hooks) => string
