import type {Options} from 'kaku-language'
import type {Root} from 'mdast'
import type {Construct, Extension} from 'micromark-util-types'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {type Data, unified} from 'unified'
import {VFile} from 'vfile'
import {bodyInPlace, splitSource} from '../parse/front-matter.js'
import {kindOf} from '../parse/kinds.js'
import type {Definitions} from './definitions.js'
import {expectReadable} from './read.js'

/** A tree, and a file with its warnings. */
export interface Parsed {
  root: Root
  file: VFile
}

/**
 * Parse text of an included file. The result may be shared, so change only a copy.
 *
 * @param firstLine Where the text starts in its file, so that warnings have the right line.
 * @param known Definitions that stand elsewhere in the file.
 */
export type Parse = (text: string, firstLine?: number, known?: Definitions) => Parsed

/** Create a parser for one included file: with the page's syntax, in the dialect of the file's name. */
export function createParser(data: Data, options: Options, cwd: string, path: string): Parse {
  const kind = kindOf(path)
  const dialect = kind ? (kind === 'kaku' ? 'kaku' : 'mixed') : options.dialect
  const others = <Item extends object>(list: Array<Item> = []): Array<Item> =>
    list.filter((item) => !isKaku(item))

  const kept = new Map<string, Parsed>()

  // Keep each parsed file, since a page may include fifty sections of the same one.
  return (text, firstLine = 1, known) => {
    if (firstLine > 1 || known) return parse(text, firstLine, known)
    if (!kept.has(text)) kept.set(text, parse(text, 1))
    return kept.get(text) as Parsed
  }

  function parse(text: string, firstLine: number, known?: Definitions): Parsed {
    expectReadable(text)

    const value = firstLine > 1 ? '\n'.repeat(firstLine - 1) + text : bodyInPlace(splitSource(text))
    const file = new VFile({cwd, path, value})
    const reader = unified()
      .data('micromarkExtensions', [
        ...others(data.micromarkExtensions),
        ...(known ? [predefine(known)] : [])
      ])
      .data('fromMarkdownExtensions', others(data.fromMarkdownExtensions))
      .use(remarkParse)
      .use(remarkKaku, {...options, dialect, warnings: undefined})

    const root = reader.parse(file)
    reader.runSync(root, file)
    return {root, file}
  }
}

/** `remarkKaku` marks the extensions that it adds. */
export function isKaku(extension: object): boolean {
  return 'isKaku' in extension
}

/** micromark reads `[a]` as a reference only if it has seen a definition. This tells it of others. */
function predefine(definitions: Definitions): Extension {
  const untold = [...definitions.values()]
  const tell: Construct = {
    tokenize(_effects, _ok, nok) {
      const parser: typeof this.parser & {gfmFootnotes?: Array<string>} = this.parser
      parser.gfmFootnotes ??= []

      for (const {type, identifier} of untold.splice(0)) {
        const labels = type === 'definition' ? parser.defined : parser.gfmFootnotes
        labels.push(identifier.toUpperCase())
      }

      return nok
    }
  }

  // A construct under `null` is tried at each line, before any text is read.
  return {document: {null: tell}}
}
