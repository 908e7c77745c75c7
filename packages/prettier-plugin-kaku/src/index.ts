import type {Parser, Plugin, Printer} from 'prettier'

/** Tells Prettier that `.kaku` files take the parser `kaku`. */
export const languages: Plugin['languages'] = [
  {name: 'Kaku', parsers: ['kaku'], extensions: ['.kaku'], vscodeLanguageIds: ['kaku']}
]

/** The option `kakuConfig`: the path of a module whose default export is options. */
export const options: Plugin['options'] = {
  kakuConfig: {
    type: 'path',
    category: 'Kaku',
    description: 'A module whose default export is the options of Kaku, such as custom tags.'
  }
}

/**
 * The parser `kaku`, and replacements for Prettier's `markdown`, `mdx` and `remark` that keep Kaku.
 * They throw if `kakuConfig` cannot be loaded or holds a wrong option.
 */
export const parsers: Record<string, Parser> = Object.fromEntries(
  ['kaku', 'markdown', 'mdx', 'remark'].map((name) => [
    name,
    lazy(({parsers}) => parsers[name] as Parser)
  ])
)

/** The printer for `.kaku`. */
export const printers: Record<string, Printer> = {kaku: lazy(({printer}) => printer as Printer)}

const plugin: Plugin = {languages, options, parsers, printers}

export default plugin

/** Prettier calls a function in the place of a parser or printer when a file needs it, as with its own. Its types lack that. */
function lazy<Part>(pick: (loaded: typeof import('./parsers.js')) => Part): Part {
  return (async () => pick(await import('./parsers.js'))) as Part
}
