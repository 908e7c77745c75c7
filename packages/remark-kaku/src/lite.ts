import {type Options, settingsOf, withDefaultLabels} from 'kaku-language'
import type {Root} from 'mdast'
import {separateWords} from 'mdast-util-kaku/lite'
import type {Processor, Transformer} from 'unified'
import {addParsing} from './parsing.js'

export type {Dialect, Labels, Options, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'
export type * from 'mdast-util-kaku/lite'

/**
 * Add only Kaku's parsing to remark, for small bundles. It gives no warnings, and cannot write Kaku.
 *
 * @param options As for the whole plugin, but they are not checked.
 * @returns A transformer that puts line endings between the blocks in Kaku's nodes.
 */
export default function remarkKakuLite(this: unknown, options?: Options | null): Transformer<Root> {
  const labels = options?.labels

  addParsing(
    this as Processor,
    settingsOf(options),
    typeof labels === 'function' && ((page) => withDefaultLabels(labels(page)))
  )

  return separateWords
}
