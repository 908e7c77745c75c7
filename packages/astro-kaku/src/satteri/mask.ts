// Hiding the parts of a source that Sätteri has found to be no place for Kaku.
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'

// Private-use characters from here on stand for ASCII's signs.
const masks = 0xe100

/** The source with no signs in its formulas, so that they hide Kaku. */
export function withoutMaths(theirs: Root, source: string): string {
  return mask(theirs, source, ['inlineMath', 'math'])
}

/** The source with no signs in its code, where `(name: Type)` and `+` are everyday. */
export function withoutCode(theirs: Root, source: string): string {
  return mask(theirs, source, ['inlineCode', 'code'])
}

function mask(theirs: Root, source: string, types: Array<string>): string {
  let result = ''

  visit(theirs, ({type, position}) => {
    if (!types.includes(type) || !position) return

    const part = source.slice(position.start.offset, position.end.offset)
    result += source.slice(result.length, position.start.offset)
    result += part.replace(
      /(\n[ \t>]*)|[!-#%-/:-@[-`{-~]/g,
      (sign, prefix?: string) => prefix ?? String.fromCharCode(masks + sign.charCodeAt(0))
    )
  })

  return result + source.slice(result.length)
}

/** Put the signs back in each string of a tree. In an address, their masks have been encoded. */
export function restore(value: object): void {
  const sign = (masked: string): string => String.fromCharCode(masked.charCodeAt(0) - masks)

  for (const [name, field] of Object.entries(value)) {
    if (typeof field === 'object' && field) restore(field)
    if (typeof field !== 'string') continue

    const text = field
      .replace(/[\ue121-\ue17e]/g, sign)
      .replace(/%EE%8[45]%\w\w/g, (masked) => encodeURI(sign(decodeURI(masked))))
    Object.assign(value, {[name]: text})
  }
}
