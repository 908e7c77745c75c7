import {type Options, resolveSettings} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuFromMarkdown, kakuToMarkdown} from 'mdast-util-kaku'
import {kaku} from 'micromark-extension-kaku'
import type {Processor, Transformer} from 'unified'
import {collectWarnings, reportWarnings} from './warnings.js'

export type {Dialect, Labels, Options, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'
export {kakuValues} from 'mdast-util-kaku'

/** Add Kaku to remark: reading, HTML, warnings and writing. */
export default function remarkKaku(this: unknown, options?: Options | null): Transformer<Root> {
  const data = (this as Processor).data() as Record<string, Array<unknown> | undefined>

  add('micromarkExtensions', kaku(options))
  add('fromMarkdownExtensions', [
    kakuFromMarkdown(options),
    collectWarnings(resolveSettings(options))
  ])
  add('toMarkdownExtensions', kakuToMarkdown(options))

  return reportWarnings

  function add(field: string, extension: unknown): void {
    data[field] ??= []
    data[field].push(extension)
  }
}
