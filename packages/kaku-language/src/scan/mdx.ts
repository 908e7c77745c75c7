// The MDX that hides Kaku's syntax, as a code span does:
//
//   expression ::= '{' { string | comment | expression | any but '}' } '}'
//   element    ::= '<' … '/>' | '<' name … '>' … '</' name '>'

/**
 * Set `next` to the end of each MDX expression and JSX element, so that it is passed over whole.
 *
 * This only finds edges. MDX parses what is between them, and reports its faults. The text is read from its end,
 * so each opener finds its closer already noted: in `{a + {b}}`, the inner braces are a pair before the outer `{` is met.
 */
export function markMdx(source: string, next: Record<number, number>): void {
  // From each index on: the first `}` with no partner, and the `>` that would end a JSX tag.
  const braces: Array<number | undefined> = new Array(source.length + 1)
  const angles: Array<number | undefined> = new Array(source.length + 1)
  // For each kind of quote, and `*` for comments: the index after the nearest one to the right.
  const stringEnds = new Map<string, number>()
  // Closing tags are matched by name, since an address such as `<a.png>` looks like an opening tag.
  const closingTagEnds = new Map<string, Array<number>>()

  for (let index = source.length - 1; index >= 0; index--) {
    const character = source.charAt(index)
    const brace = braces[index + 1]
    const angle = angles[index + 1]
    // Where the text goes on: after this character, or after the string, comment or expression that it opens.
    let after = index + 1

    if ('"\'`'.includes(character) && source[index - 1] !== '\\') {
      after = stringEnds.get(character) ?? after
      stringEnds.set(character, index + 1)
    } else if (character === '*' && source[index + 1] === '/') {
      stringEnds.set('*', index + 2)
    } else if (character === '/' && source[index + 1] === '*') {
      after = stringEnds.get('*') ?? after
    } else if (character === '{' && brace) {
      after = next[index] = brace + 1
    } else if (character === '<' && angle && /[\p{L}_$/>]/u.test(source.charAt(after))) {
      const name = /^<\/?([^\s/>]*)/.exec(source.slice(index, angle))?.[1] ?? ''
      const ends = closingTagEnds.get(name) ?? []

      closingTagEnds.set(name, ends)
      next[index] = angle + 1
      // `</b>` waits for its opening tag. `<b>` takes the nearest one that waits, and `<b/>` needs none.
      if (source[after] === '/') ends.push(angle + 1)
      else if (source[angle - 1] !== '/') next[index] = ends.pop() ?? angle + 1
    }

    braces[index] = character === '}' ? index : braces[after]
    // A bracket before the `>` shows that this is no JSX tag, as in `a <b (c > d)`.
    angles[index] = character === '>' ? index : '()<'.includes(character) ? 0 : angles[after]
  }
}
