import {factsOf, labelsOf, type Options, type Settings} from 'kaku-language'
import {kakuFromMarkdownWith} from 'mdast-util-kaku/lite'
import {kakuWith} from 'micromark-extension-kaku/lite'
import type {Processor} from 'unified'
import {add, marked} from './add.js'

/** Add the extensions that read Kaku. */
export function addParsing(
  processor: Processor,
  settings: Settings,
  options: Options | null | undefined
): undefined {
  const {parser} = processor

  // Labels become nodes while a file is parsed, and only the parser is told which file that is.
  if (parser && typeof options?.labels === 'function') {
    processor.parser = (text, file) => {
      settings.labels = labelsOf(options.labels, factsOf(file))
      return parser(text, file)
    }
  }

  add(processor, 'micromarkExtensions', marked(kakuWith(settings)))
  add(processor, 'fromMarkdownExtensions', marked(kakuFromMarkdownWith(settings)))
}
