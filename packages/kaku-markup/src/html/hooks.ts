import type {Rewrite} from './addresses.js'

/** A warning about a page, at a line and column that count from 1. */
export interface PageWarning {
  ruleId: string
  reason: string
  line: number
  column: number
  /** The file that it is about, if that is an included one. */
  file?: string | undefined
}

/** What the command asks of a renderer, beside HTML. */
export interface Hooks {
  /** The renderer adds the page's warnings to this list. */
  warnings?: Array<PageWarning> | undefined
  /** The path of the page, for plugins. */
  path?: string | undefined
  /** The renderer adds the path of each file that the page includes, even a missing one. */
  includes?: Array<string> | undefined
  address?: Rewrite | undefined
}

export type Renderer = (source: string, hooks?: Hooks) => string

/** Where `text` first stands in `page`, looking from the start of line `from` (0 is the first). Else that start. */
export function placeOf(text: string, page: string, from = 0): {line: number; column: number} {
  const start = page.split('\n', from).join('\n').length
  const lines = page.slice(0, Math.max(page.indexOf(text, start), start)).split('\n')
  return {line: lines.length, column: (lines.at(-1) as string).length + 1}
}
