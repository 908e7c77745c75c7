// Hiding ASCII's punctuation in parts of a source, so that nothing there looks like Kaku. Each sign
// but `$` becomes one private-use character, so positions hold: `(`, U+0028, becomes U+E128.
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'

const shift = 0xe100

/** The source with no signs in the nodes of these `types`, as Sätteri found them in `tree`. */
export function hideSigns(source: string, tree: Root, types: Array<string>): string {
  let result = ''

  visit(tree, ({type, position}) => {
    if (!types.includes(type) || !position) return

    const part = source.slice(position.start.offset, position.end.offset)
    result += source.slice(result.length, position.start.offset)
    // The markers of block quotes at the start of a line stay.
    result += part.replace(
      /(\n[ \t>]*)|[!-#%-/:-@[-`{-~]/g,
      (sign, prefix?: string) => prefix ?? String.fromCharCode(shift + sign.charCodeAt(0))
    )
  })

  return result + source.slice(result.length)
}

/** Put the signs back in each string of a tree. In a URL, U+E128 has become `%EE%84%A8`. */
export function showSigns(value: object): void {
  const sign = (hidden: string): string => String.fromCharCode(hidden.charCodeAt(0) - shift)

  for (const [name, field] of Object.entries(value)) {
    if (typeof field === 'object' && field) showSigns(field)
    if (typeof field !== 'string') continue

    const text = field
      .replace(/[\ue121-\ue17e]/g, sign)
      .replace(/%EE%8[45]%\w\w/g, (hidden) => encodeURI(sign(decodeURI(hidden))))
    Object.assign(value, {[name]: text})
  }
}
