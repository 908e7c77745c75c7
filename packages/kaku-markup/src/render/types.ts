import type {KakuWarning} from 'markdown-it-kaku'

/** What the command asks of a renderer, beside HTML. */
export interface Hooks {
  /** Gets the warnings of the document. */
  warnings?: Array<KakuWarning> | undefined
  /** Gives the address to write for each that the page names. */
  address?: ((address: string) => string) | undefined
}

export type Renderer = (source: string, hooks?: Hooks) => string
