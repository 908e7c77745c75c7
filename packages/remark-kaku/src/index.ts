import {labelsOf, type Options, resolveSettings} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuToMarkdown, separateWords} from 'mdast-util-kaku'
import type {Processor, Transformer} from 'unified'
import {add, marked} from './add.js'
import {addParsing} from './parsing.js'
import {collectWarnings, reportWarnings} from './warnings.js'

export type {Dialect, Labels, Options, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'
export {kakuValues, separateWords} from 'mdast-util-kaku'
export type * from 'mdast-util-kaku/lite'

/**
 * Add Kaku to remark: parsing, nodes that remark-rehype turns into HTML, and writing.
 *
 * @param options The dialect, custom tags and so on. By default, Kaku is added to Markdown.
 * @returns A transformer that adds warnings to the file, and line endings between the blocks in Kaku's nodes.
 * @throws {TypeError} If an option is not valid.
 */
export default function remarkKaku(this: unknown, options?: Options | null): Transformer<Root> {
  const settings = resolveSettings(options)
  // A tool that makes JSX of tags, or that cannot know the site's plugin, says so in the processor's data.
  const isPlain = (): boolean => !('kakuMakesJsx' in (this as Processor).data())

  addParsing(
    this as Processor,
    settings,
    typeof options?.labels === 'function' && ((page) => labelsOf(options.labels, page))
  )
  add(this, 'fromMarkdownExtensions', marked(collectWarnings(settings, isPlain)))
  add(this, 'toMarkdownExtensions', kakuToMarkdown(options))

  // The include plugin parses other files with the same options.
  add(this, 'kakuOptions', options ?? {})

  return (tree, file) => {
    reportWarnings(tree, file, settings, this as Processor)
    separateWords(tree)
  }
}
