import {factsOf, labelsOf, type Options, settingsOf} from 'kaku-language'
import {kakuFromMarkdownWith} from 'mdast-util-kaku/lite'
import {kakuWith} from 'micromark-extension-kaku/lite'
import type {Processor} from 'unified'
import {add, marked} from './add.js'

export type {Dialect, Labels, Options, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'

/**
 * Add only Kaku's parsing to remark, for small bundles. It gives no warnings, and cannot write Kaku.
 *
 * @param options As for the whole plugin, but they are not checked.
 */
export default function remarkKakuLite(this: unknown, options?: Options | null): undefined {
  const settings = settingsOf(options)
  const processor = this as Processor
  const {parser} = processor

  // Labels become nodes while a file is parsed, and only the parser is told which file that is.
  if (parser && typeof options?.labels === 'function') {
    processor.parser = (text, file) => {
      settings.labels = labelsOf(options.labels, factsOf(file))
      return parser(text, file)
    }
  }

  add(this, 'micromarkExtensions', marked(kakuWith(settings)))
  add(this, 'fromMarkdownExtensions', marked(kakuFromMarkdownWith(settings)))
}
