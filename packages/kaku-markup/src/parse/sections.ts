// Only the sections that can matter go to micromark. `check` and the Prettier plugin differ only in
// their test of which can.
import {type Excerpt, endsClosed, excerptWhere, sectionsOf} from 'kaku-language'
import {kaku} from 'micromark-extension-kaku'
import type {Extension} from 'micromark-util-types'
import {type Options, suiteOptions} from '../options.js'
import {bodyInPlace, type Source} from './front-matter.js'
import {hostExtensions} from './host-syntax.js'
import {depthGuard} from './limits.js'
import {tokenize} from './tokenize.js'
import {type Parsed, readBody} from './tree.js'

/**
 * Read only some sections of a document, with the definitions that they may refer to.
 *
 * @param matters Gets the text of each section, less its fenced code. It may say yes wrongly.
 * @returns Nothing if no section matters. Else the tree and the warnings of a text that has those
 *   sections, and a function from an offset in that text to the one in the document.
 * @throws As `readTree` does.
 */
export function readExcerpt(
  source: Source,
  options: Options,
  matters: (prose: string) => boolean
): (Parsed & Pick<Excerpt, 'origin'>) | undefined {
  const text = bodyInPlace(source)
  const dialect = suiteOptions(options)
  let extensions: Array<Extension> | undefined

  // Parse the whole text if cutting is unsafe: a plugin's blocks may span sections, the error for deep nesting names its line, and micromark
  // does not count a second byte-order mark.
  if (options.remarkPlugins?.length || depthGuard(text).length > 0 || text[0] === '\ufeff') {
    return {...readBody(text, options), origin: (offset) => offset}
  }

  const sections = sectionsOf(text, (section) => endsClosed(section, lastBlockStart))
  const excerpt = excerptWhere(text, sections, ({prose}) => matters(prose))
  return excerpt && {...readBody(excerpt.text, options), origin: excerpt.origin}

  function lastBlockStart(section: string): number | undefined {
    extensions ??= [...hostExtensions(options), kaku(dialect)]
    return tokenize(section, extensions, 'blocks').at(-1)?.[1].start.offset
  }
}
