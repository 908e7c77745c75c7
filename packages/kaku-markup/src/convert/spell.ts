// How plain values are written in Markdown.

/** Matches in text that GFM may turn into a link, even inside an `<a>`. */
export const bareUrl: RegExp = /\S@\S|www\\?\.|:\/\//i

export function escapeText(text: string): string {
  return text.replace(/[\\[\]*_`~<{|]|&(?=#?\w+;)/g, '\\$&')
}

/** The `(/a "Title")` of a link or an image. */
export function resourceOf(url: string, title?: string | null): string {
  const escaped = url.replace(/[\\<>]|&(?=#?\w+;)/g, '\\$&')
  const destination = /[\s()]/.test(url) ? `<${escaped}>` : escaped
  if (!title) return `(${destination})`

  return `(${destination} "${escapeText(title).replaceAll('"', '\\"')}")`
}
