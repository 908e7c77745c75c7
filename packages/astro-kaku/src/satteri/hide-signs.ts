// Hiding ASCII's punctuation in parts of a source, so that nothing there looks like Kaku. Each sign
// but `$` becomes one private-use character, so positions hold. With a shift of 0xE100, `(`, which
// is U+0028, becomes U+E128.
import {percentDecode} from 'kaku-language'
import type {Root, RootContent} from 'mdast'
import {visit} from 'unist-util-visit'

const asciiSize = 0x80
const firstShift = 0xe100
const lastShift = 0xf880

/** A shift to characters that `source` does not use: not as they are, as `&#xE121;` or as `%EE%84%A1`. */
export function unusedShift(source: string): number {
  const used = new Set<number>()
  const found = percentDecode(source).matchAll(/[\ue000-\uf8ff]|&#(x[\da-f]+|\d+);/gi)

  for (const [text, number] of found)
    used.add(Math.floor((number ? Number(`0${number}`) : text.charCodeAt(0)) / asciiSize))

  let shift = firstShift
  while (shift < lastShift && used.has(shift / asciiSize)) shift += asciiSize
  return shift
}

/** The source with no signs in the nodes of these `types`, as Sätteri found them in `blocks`. */
export function hideSigns(
  source: string,
  blocks: Array<RootContent>,
  types: Array<string>,
  shift = firstShift
): string {
  const tree: Root = {type: 'root', children: blocks}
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

/** Put the signs back in each string of `value`. In a URL, U+E128 has become `%EE%84%A8`. */
export function showSigns(value: object, shift: number): void {
  for (const [name, field] of Object.entries(value)) {
    if (typeof field === 'object' && field) showSigns(field, shift)
    if (typeof field === 'string')
      Object.assign(value, {[name]: field.replace(/[\ue000-\uf8ff]|%E[EF]%\w\w%\w\w/g, show)})
  }

  function show(found: string): string {
    const code = percentDecode(found).charCodeAt(0) - shift
    if (code < 0 || code >= asciiSize) return found

    const sign = String.fromCharCode(code)
    return found.startsWith('%') ? encodeURI(sign) : sign
  }
}
