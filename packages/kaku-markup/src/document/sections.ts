// Only the sections that can matter go to micromark. `check`, `format`, `convert` and the Prettier
// plugin differ only in their test of which can.
import {type Excerpt, endsClosed, excerptWhere, type Section, sectionsOf} from 'kaku-language'
import type {Root} from 'mdast'
import {kaku} from 'micromark-extension-kaku'
import type {Extension} from 'micromark-util-types'
import type {VFile} from 'vfile'
import {type Options, suiteOptions} from '../options.js'
import {type Source, splitSource} from './front-matter.js'
import {hostExtensions} from './host-syntax.js'
import {depthGuard} from './limits.js'
import {tokenize} from './tokenize.js'
import {readTree} from './tree.js'

/**
 * The sections of a document, of which the first has the front matter. Nothing if it must be read whole.
 *
 * @param readers Gives the extensions of each parser that will read the sections.
 */
export function sectionsIn(
  {matter, body}: Source,
  options: Options,
  readers: () => Array<Array<Extension>>
): Array<Section> | undefined {
  // A plugin's blocks may hold anything, the error for deep nesting names its line, and micromark
  // does not count a second byte-order mark.
  if (options.remarkPlugins?.length || depthGuard(body).length > 0 || body[0] === '\ufeff') {
    return undefined
  }

  const isClosed = (section: string): boolean =>
    readers().every((extensions) =>
      endsClosed(section, (text) => tokenize(text, extensions, 'blocks').at(-1)?.[1].start.offset)
    )

  return sectionsOf(body, isClosed).map(({start, end, prose}) => ({
    start: start && start + matter.length,
    end: end + matter.length,
    prose
  }))
}

/**
 * Read only some sections of a document, with the definitions that they may refer to.
 *
 * @param source The document, with its front matter if it has any.
 * @param options How it is read, as for `check`.
 * @param matters Gets the text of each section, less its fenced code. It may say yes wrongly.
 * @returns Nothing if no section matters. Else the tree and the warnings of a text that has those
 *   sections, and a function from an offset in that text to the one in the document.
 * @throws As `readTree` does.
 */
export function readExcerpt(
  source: string,
  options: Options,
  matters: (prose: string) => boolean
): {tree: Root; file: VFile; origin: Excerpt['origin']} | undefined {
  const parts = splitSource(source)
  const dialect = suiteOptions(options)
  let readers: Array<Array<Extension>> | undefined
  const sections = sectionsIn(parts, options, () => {
    readers ??= [[...hostExtensions(options), kaku(dialect)]]
    return readers
  })
  if (!sections) return {...readTree(source, options), origin: (offset) => offset}

  const excerpt = excerptWhere(parts.matter + parts.body, sections, ({prose}) => matters(prose))
  return excerpt && {...readTree(excerpt.text, options), origin: excerpt.origin}
}
