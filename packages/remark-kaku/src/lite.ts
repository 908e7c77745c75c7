import type {Options} from 'kaku-language'
import {kakuFromMarkdown} from 'mdast-util-kaku'
import {kaku} from 'micromark-extension-kaku'
import {add} from './add.js'

export type {Dialect, Labels, Options, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'

/** Add Kaku to remark for showing it: reading and HTML, with no warnings and no writing. */
export default function remarkKakuLite(this: unknown, options?: Options | null): undefined {
  add(this, 'micromarkExtensions', kaku(options))
  add(this, 'fromMarkdownExtensions', kakuFromMarkdown(options))
}
