import {type Options, resolveSettings} from 'kaku-language'
import type {Root} from 'mdast'
import {kakuToMarkdown} from 'mdast-util-kaku'
import type {Transformer} from 'unified'
import {add} from './add.js'
import remarkKakuLite from './lite.js'
import {collectWarnings, reportWarnings} from './warnings.js'

export type {Dialect, Labels, Options, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'
export {kakuValues} from 'mdast-util-kaku'

/** Add Kaku to remark: reading, HTML, warnings and writing. */
export default function remarkKaku(this: unknown, options?: Options | null): Transformer<Root> {
  const settings = resolveSettings(options)

  remarkKakuLite.call(this, options)
  add(this, 'fromMarkdownExtensions', collectWarnings(settings))
  add(this, 'toMarkdownExtensions', kakuToMarkdown(options))

  // For plugins that read further files as this one is read.
  add(this, 'kakuOptions', options ?? {})

  return (tree, file) => reportWarnings(tree, file, settings)
}
