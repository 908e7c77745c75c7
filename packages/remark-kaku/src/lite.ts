import {type Options, settingsOf} from 'kaku-language'
import {kakuFromMarkdownWith} from 'mdast-util-kaku/lite'
import {kakuWith} from 'micromark-extension-kaku/lite'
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

  add(this, 'micromarkExtensions', marked(kakuWith(settings)))
  add(this, 'fromMarkdownExtensions', marked(kakuFromMarkdownWith(settings)))
}
