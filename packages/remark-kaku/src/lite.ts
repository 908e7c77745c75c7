import {type Options, settingsOf} from 'kaku-language'
import {kakuFromMarkdownWith} from 'mdast-util-kaku/lite'
import {kakuWith} from 'micromark-extension-kaku/lite'
import {add} from './add.js'

export type {Dialect, Labels, Options, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'

/** Add Kaku to remark for showing it: reading and HTML, with no warnings, writing or checks of options. */
export default function remarkKakuLite(this: unknown, options?: Options | null): undefined {
  const settings = settingsOf(options)

  add(this, 'micromarkExtensions', kakuWith(settings))
  add(this, 'fromMarkdownExtensions', kakuFromMarkdownWith(settings))
}
