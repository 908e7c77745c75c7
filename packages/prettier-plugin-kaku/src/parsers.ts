import {format} from 'kaku-markup'
import type {Kind} from 'kaku-markup/editor'
import {
  type Parser,
  type ParserOptions,
  type Plugin,
  type Printer,
  format as prettier
} from 'prettier'
import * as markdown from 'prettier/plugins/markdown'
import {formatAround} from './around.js'
import {optionsOf} from './config.js'

interface Formatted {
  text: string
}

/** A parser throws this for a fence or a template literal, which Prettier then leaves as it is. */
const embeddedKaku = 'Kaku that is embedded in another file is not formatted'

const kaku: Parser<Formatted> = {
  // Pragmas, such as `<!-- @format -->`, are found as in Markdown.
  ...markdown.parsers.markdown,
  astFormat: 'kaku',
  locStart: () => 0,
  locEnd: ({text}) => text.length,
  async parse(text, given) {
    if (given.parentParser) throw new Error(embeddedKaku)
    return {text: format(text, await optionsOf('kaku', given))}
  }
}

export const parsers: Record<string, Parser> = {kaku, ...markdownParsers(keepingKaku)}

/** The printer for `.kaku`. The parser has already formatted the text, so it only hands that on. */
export const printer: Printer<Formatted> = {
  print: ({node}) => node.text,
  insertPragma: markdown.printers.mdast.insertPragma
}

/** The parsers for a file whose Kaku is hidden. They guard only fences, which may hold more Kaku. */
const guardedParsers = markdownParsers((parser, kind) => ({
  ...parser,
  parse: (text, given) =>
    (given.parentParser ? keepingKaku(parser, kind) : parser).parse(text, given)
}))

function markdownParsers(wrap: (parser: Parser, kind: Kind) => Parser): Record<string, Parser> {
  return {
    markdown: wrap(markdown.parsers.markdown, 'markdown'),
    mdx: wrap(markdown.parsers.mdx, 'mdx'),
    remark: wrap(markdown.parsers.remark, 'markdown')
  }
}

/** Prettier's parser, except that a file with Kaku is formatted here, and then printed as it is. */
function keepingKaku(parser: Parser, kind: Kind): Parser {
  return {
    ...parser,
    async parse(text, given) {
      const formatted = await formatAround(text, await optionsOf(kind, given), (hidden) =>
        formatHidden(hidden, given)
      )

      if (formatted === undefined) return parser.parse(text, given)
      if (given.parentParser) throw new Error(embeddedKaku)
      return verbatimTree(formatted, text.length)
    }
  }
}

function formatHidden(hidden: string, given: ParserOptions): Promise<string> {
  // Pass on the style options, which fences need too. Ranges, pragmas and line endings are for the outer run.
  const style = Object.entries(given).filter(
    ([name, value]) =>
      typeof value !== 'object' &&
      typeof value !== 'function' &&
      !/^(?:range|cursor|original|ast|endOfLine|parent)|Pragma$/.test(name)
  )
  const plugins = given.plugins.map((other) =>
    (other as Plugin).options?.kakuConfig ? {...(other as Plugin), parsers: guardedParsers} : other
  )

  return prettier(hidden, {...Object.fromEntries(style), parser: given.parser, plugins})
}

/** A tree that Prettier's Markdown printer writes as `text`, with one line ending at its end. */
function verbatimTree(text: string, sourceLength: number): object {
  const position = {
    start: {line: 1, column: 1, offset: 0},
    end: {line: 1, column: 1, offset: sourceLength}
  }
  // Two nodes: a single one from `<!--` to `-->` would be a comment to Prettier, which trims its lines.
  const children = [text.slice(0, 1), text.slice(1).replace(/(?<!\n)\n+$/, '')].map((value) => ({
    type: 'html',
    value,
    position
  }))

  return {type: 'root', position, children: [{type: 'paragraph', position, children}]}
}
