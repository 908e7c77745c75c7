import type {Options} from '../options.js'

/** What a file holds, by its name. It is the same in every command. */
export type Kind = 'kaku' | 'markdown' | 'mdx'

export const sourceExtensions = '.kaku, .md, .markdown or .mdx'

export function kindOf(path: string): Kind | undefined {
  if (/\.kaku$/i.test(path)) return 'kaku'
  if (/\.mdx$/i.test(path)) return 'mdx'
  return /\.(?:md|markdown)$/i.test(path) ? 'markdown' : undefined
}

/** The options for a kind of file. A dialect that is given wins. */
export async function optionsFor(kind: Kind, options: Options): Promise<Options> {
  const own = {...options, dialect: options.dialect ?? (kind === 'kaku' ? 'kaku' : 'mixed')}
  if (kind !== 'mdx') return own

  const {remarkLenientMdx} = await import('./lenient-mdx.js')
  return {...own, remarkPlugins: [remarkLenientMdx, ...(options.remarkPlugins ?? [])]}
}
