import type {Options} from '../options.js'
import type {Request} from './arguments.js'

/** What a file holds, by its name. It is the same in every command. */
export type Kind = 'kaku' | 'markdown' | 'mdx'

export const sourceExtensions = '.kaku, .md, .markdown or .mdx'

export function kindOf(path: string): Kind | undefined {
  if (/\.kaku$/i.test(path)) return 'kaku'
  if (/\.mdx$/i.test(path)) return 'mdx'
  return /\.(?:md|markdown)$/i.test(path) ? 'markdown' : undefined
}

/** Why a command does not take this kind of file, if it does not. */
export function objectionTo(kind: Kind, {command, flags}: Request): string | undefined {
  if (kind === 'mdx' && (command === 'render' || (command === 'convert' && flags.to !== 'text'))) {
    return `is MDX, which kaku cannot ${command}; compile it with MDX and remark-kaku`
  }

  return kind === 'kaku' && (command === 'audit' || flags.to === 'kaku')
    ? 'is Kaku already'
    : undefined
}

/** The options for a kind of file. A dialect that is given wins. */
export async function optionsFor(kind: Kind, options: Options): Promise<Options> {
  const own = {...options, dialect: options.dialect ?? (kind === 'kaku' ? 'kaku' : 'mixed')}
  if (kind !== 'mdx') return own

  const {default: remarkMdx} = await import('remark-mdx')
  return {...own, remarkPlugins: [remarkMdx, ...(options.remarkPlugins ?? [])]}
}
