/**
 * A path as it must be typed in a URL, be that a tag's or a Markdown link's.
 * `a cup (2).png` gives `a%20cup%20\(2\).png`. Letters of any script stay readable.
 *
 * @param path Relative, with `/` between its parts.
 * @param isBracketed Whether the URL is in angle brackets, where a space may stay.
 */
export function typedPathOf(path: string, isBracketed: boolean): string {
  // Encode what a URL reserves, and what Markdown or a site would read as syntax: a reference, code, maths, a cell, a template or an alias.
  return path
    .replace(/[\s\p{Cc}%#?:<>\\&`$|{}]|,$/gu, (sign) =>
      sign === ' ' && isBracketed ? sign : encodeURIComponent(sign)
    )
    .replace(/^[@~]/, (alias) => (alias === '@' ? '%40' : '%7E'))
    .replace(/[()]/g, '\\$&')
}
