// An address may stand in angle brackets, as in Markdown:
//
//   bracketed ::= [ 'mailto:' ] '<' { escape | any but '<' and '>' } '>' { punctuation }
//
// markdownlint and remark-stringify put them around what GFM would link. That leaves out the scheme
// of `mailto:<a@b.example>`, and the last sign of `<https://a.example/b>_`.
const bracketed = /(mailto:)?<((?:[^<>\\]|\\.)*)>((?:\\?[!*./:;?_~])*)/isy

/** The index after the bracketed address that starts at `index`, or `-1`. */
export function bracketsEnd(source: string, index: number): number {
  bracketed.lastIndex = index
  return bracketed.test(source) ? bracketed.lastIndex : -1
}

/** A typed address without its brackets: `a b` for `<a b>`. Nothing if it has none. */
export function unbracket(typed: string): string | undefined {
  if (!typed.includes('<')) return undefined

  bracketed.lastIndex = 0
  const [whole, scheme = '', inside = '', signs] = bracketed.exec(typed) ?? []
  return whole === typed ? scheme + inside.trim() + signs : undefined
}
