// Nearly all tags are links and images such as `(link: https://a.example text: A page)`. No rule can
// find fault with those, so none is asked. A property test checks that the rules agree.
import type {TagSyntax} from '../scan/reading.js'
import {declarationOf} from '../tags/kinds.js'
import type {Settings} from '../types.js'

/** A URL, a path from the root, or an image beside the page. It has no white space, and nothing to decode. */
const url = /^(?:(?:https?:\/\/|[/#])[\w!#$%&'*+,./:=?@~-]*|[\w-]+\.(?:gif|jpe?g|png|svg|webp))$/
/** What a mistyped key, a footnote or a link in a link needs. */
const signOfMistake = /[:;=[]|^$/

/** Whether a tag surely has no warning. It may say no wrongly, but never yes. */
export function isPlainUse({tag, values, given}: TagSyntax, {hostAddress}: Settings): boolean {
  if (tag.name !== 'link' && tag.name !== 'image') return false

  for (const [key, {kind, required}] of tag.keys)
    if (kind === 'flag' || (required && !given.has(key))) return false

  return values.every(({key, text}) => {
    const {kind, oneOf, validate} = declarationOf(tag, key)

    if (oneOf || validate) return false
    if (kind === 'address') return url.test(text) && hostAddress?.(text) !== ''
    return (kind === 'markup' || (kind === 'string' && key === 'alt')) && !signOfMistake.test(text)
  })
}
