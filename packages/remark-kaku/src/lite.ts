import {type Options as AllOptions, settingsOf, withDefaultLabels} from 'kaku-language'
import type {Processor} from 'unified'
import {addParsing} from './parsing.js'

export type {Dialect, Labels, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'
export type * from 'mdast-util-kaku/lite'

/** The suite's options, but for `enable`. Pass the tags of `remark-kaku/tags` in `tags`. */
export type Options = Omit<AllOptions, 'enable'>

/**
 * Add only Kaku's parsing to remark, for small bundles. It gives no warnings, and cannot write Kaku.
 *
 * @param options As for the whole plugin, but they are not checked.
 * @throws {TypeError} For `enable`, since the ready-made tags are not in this bundle.
 */
export default function remarkKakuLite(this: unknown, options?: Options | null): undefined {
  const labels = options?.labels

  addParsing(
    this as Processor,
    settingsOf(options),
    typeof labels === 'function' && ((page) => withDefaultLabels(labels(page)))
  )
}
