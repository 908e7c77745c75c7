// A figure that is not indented ends a `+` list, so the next item counts from 1 again.
const blankLines = String.raw`(?:[ \t]*\r?\n){1,9}`
const item = String.raw`^\+[ \t].*\r?\n(?:(?:[ \t].*)?\r?\n){1,40}`
const figure = String.raw`(?:audio|image|video|vimeo|youtube)\s?[:：](?:.+\r?\n(?![+(])){0,4}.*\)${blankLines}`
const listBreak = new RegExp(
  String.raw`^\((?=${figure}(?:\(${figure}){0,3}\+[ \t])(?<=${item}\()`,
  'gim'
)

/** Where each figure starts that stands between two items of a `+` list. The caller drops those that are code. */
export function findListBreaks(text: string): Array<number> {
  return Array.from(text.matchAll(listBreak), ({index}) => index)
}
