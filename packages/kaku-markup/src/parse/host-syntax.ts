import {gfmFor} from 'kaku-language'
import {gfm} from 'micromark-extension-gfm'
import type {Extension} from 'micromark-util-types'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {type Data, type Processor, unified} from 'unified'
import {hasGfm, type Options} from '../options.js'

/** What the `remarkPlugins` add to remark's parser. Their transformers are not run. */
export function pluginData({remarkPlugins}: Options): Data {
  return remarkPlugins?.length ? unified().use(remarkParse).use(remarkPlugins).freeze().data() : {}
}

/** The syntax that a document has beside CommonMark and Kaku. */
export function hostExtensions(options: Options): Array<Extension> {
  return [
    ...(hasGfm(options) ? [gfmLessTildes()] : []),
    ...(pluginData(options).micromarkExtensions ?? [])
  ]
}

/** remark-gfm, less its strikethrough. */
export function remarkGfmLessTildes(this: Processor): undefined {
  remarkGfm.call(this)
  this.data().micromarkExtensions?.splice(-1, 1, gfmLessTildes())
}

/** Strikethrough is left to Kaku, whose rule spares a range such as `2~4 or 6~9`. */
function gfmLessTildes(): Extension {
  const whole = gfm()
  return {...whole, text: {...whole.text, ['~'.charCodeAt(0)]: []}}
}

/** The extensions for one text, which needs only those parts of GFM that can match in it. */
export function extensionsFor(text: string, extensions: Array<Extension>): Array<Extension> {
  return extensions.map((extension) => (isGfm(extension) ? gfmFor(text, extension) : extension))
}

function isGfm({text}: Extension): boolean {
  return [text?.['+'.charCodeAt(0)]].flat().some((one) => one?.name === 'emailAutolink')
}

export function isMdx(extensions: Array<Extension>): boolean {
  const constructs = extensions.flatMap(({flow}) => Object.values(flow ?? {}).flat())
  return constructs.some((construct) => construct?.name === 'mdxJsxFlowTag')
}
