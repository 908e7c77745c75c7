import {gfm} from 'micromark-extension-gfm'
import type {Extension} from 'micromark-util-types'
import remarkParse from 'remark-parse'
import {type Data, unified} from 'unified'
import {hasGfm, type Options} from '../options.js'

/** What the `remarkPlugins` add to remark's parser. Their transformers are not run. */
export function pluginData({remarkPlugins}: Options): Data {
  return remarkPlugins?.length ? unified().use(remarkParse).use(remarkPlugins).freeze().data() : {}
}

/** The syntax that a document has beside CommonMark and Kaku. */
export function hostExtensions(options: Options): Array<Extension> {
  return [...(hasGfm(options) ? [gfm()] : []), ...(pluginData(options).micromarkExtensions ?? [])]
}

export function isMdx(extensions: Array<Extension>): boolean {
  const constructs = extensions.flatMap(({flow}) => Object.values(flow ?? {}).flat())
  return constructs.some((construct) => construct?.name === 'mdxJsxFlowTag')
}
