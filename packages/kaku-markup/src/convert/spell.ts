// How plain values are written in Markdown.

/** Matches in text that GFM may turn into a link, even inside an `<a>`. */
export const bareUrl: RegExp = /\S@\S|www\\?\.|:\/\//i

export function escapeText(text: string): string {
  // The `_` of `a_b` marks nothing.
  return text.replace(/[\\[\]*`~<{|]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '\\$&')
}

/** The `(/a "Title")` of a link or an image. */
export function resourceOf(url: string, title?: string | null): string {
  const escaped = url.replace(/[\\<>]|&(?=#?\w+;)/g, '\\$&')
  // Pairs of parentheses need no angle brackets.
  const destination = /[\s()]/.test(url.replace(/\([^\s()]*\)/g, '')) ? `<${escaped}>` : escaped
  if (!title) return `(${destination})`

  return `(${destination} "${escapeText(title).replaceAll('"', '\\"')}")`
}
