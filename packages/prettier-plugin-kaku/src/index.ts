import {resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {format, type Options} from 'kaku-markup'
import {type Kind, optionsFor} from 'kaku-markup/editor'
import type {Parser, ParserOptions, Plugin} from 'prettier'
import {parsers as own} from 'prettier/plugins/markdown'
import {formatAround} from './around.js'

interface Formatted {
  text: string
}

export const languages: Plugin['languages'] = [
  {name: 'Kaku', parsers: ['kaku'], extensions: ['.kaku'], vscodeLanguageIds: ['kaku']}
]

export const options: Plugin['options'] = {
  kakuConfig: {
    type: 'path',
    category: 'Kaku',
    description: 'A module whose default export is the options of Kaku, such as custom tags.'
  }
}

const kaku: Parser<Formatted> = {
  astFormat: 'kaku',
  locStart: () => 0,
  locEnd: ({text}) => text.length,
  async parse(text, given) {
    // Prettier then leaves the fence as it is, as it does without this plugin.
    if (given.parentParser) throw new Error('Kaku in a code fence is not formatted')
    return {text: format(text, await optionsOf('kaku', given))}
  }
}

export const parsers: Record<string, Parser> = {
  kaku,
  markdown: keepingKaku(own.markdown, 'markdown'),
  mdx: keepingKaku(own.mdx, 'mdx'),
  remark: keepingKaku(own.remark, 'markdown')
}

export const printers: Plugin<Formatted>['printers'] = {kaku: {print: ({node}) => node.text}}

const plugin: Plugin = {languages, options, parsers, printers}

export default plugin

/** Prettier's parser, except that a file with Kaku becomes one node that its printer writes as it is. */
function keepingKaku(parser: Parser, kind: Kind): Parser {
  return {
    ...parser,
    async parse(text, given) {
      const plugins = given.plugins.filter((other) => (other as Plugin).parsers?.kaku !== kaku)
      const formatted = given.parentParser
        ? undefined
        : await formatAround(text, await optionsOf(kind, given), {...given, plugins})
      if (formatted === undefined) return parser.parse(text, given)

      const position = {
        start: {line: 1, column: 1, offset: 0},
        end: {line: 1, column: 1, offset: text.length}
      }
      return {
        type: 'root',
        position,
        children: [{type: 'html', value: formatted.replace(/\n+$/, ''), position}]
      }
    }
  }
}

async function optionsOf(kind: Kind, {kakuConfig}: ParserOptions): Promise<Options> {
  const module: {default?: Options} = kakuConfig
    ? await import(pathToFileURL(resolve(`${kakuConfig}`)).href)
    : {}
  return optionsFor(kind, module.default ?? {})
}
