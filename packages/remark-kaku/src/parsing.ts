import {factsOf, type Labels, type PageFacts, type Settings} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuFromMarkdownWith} from 'mdast-util-kaku/lite'
import {kakuWith} from 'micromark-extension-kaku/lite'
import type {Parser, Processor} from 'unified'
import {add, marked} from './add.js'

/**
 * Add the extensions that read Kaku.
 *
 * @param labelsFor Gives the labels of a page, if they differ from page to page.
 */
export function addParsing(
  processor: Processor,
  settings: Settings,
  labelsFor: ((page: PageFacts) => Labels) | false
): undefined {
  // Labels become nodes while a file is parsed, and unified tells only the parser which file that is. So
  // this wraps the parser. A plugin that is added now is attached last, and so finds it in any order.
  if (labelsFor) {
    processor.use(() => {
      const {parser} = processor

      processor.parser &&= (text, file) => {
        if (!('kakuIsAgain' in file.data)) settings.labels = labelsFor(factsOf(file))
        return (parser as Parser)(text, file)
      }
    })
  }

  add(processor, 'micromarkExtensions', marked(kakuWith(settings)))
  add(processor, 'fromMarkdownExtensions', marked(kakuFromMarkdownWith(settings)))
}

/** Parse a page, or a part of one, that has been parsed before. A function for `labels` is not asked again. */
export function parseAgain(processor: Processor, value: string, path?: string): Root {
  return processor.parse({value, path, data: {kakuIsAgain: true}}) as Root
}
