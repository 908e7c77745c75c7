/** A URL that names a file beside its page, or a place in the page itself. */
export interface RelativeUrl {
  /** With percent signs decoded: `a b.md` in `a%20b.md?c#d`. Empty for the page itself, as in `#d`. */
  path: string
  /** The path as it was typed: `a%20b.md`. */
  typedPath: string
  /** With its `?`, or empty. */
  query: string
  /** With its `#`, or empty. */
  fragment: string
}

// `https://a`, `mailto:a`, `//a` and `/a`.
const absolute = /^(?:[a-z][a-z\d+.-]*:|\/)/i
// `{{ a }}` and `{% a %}`, also once their braces are encoded.
const placeholder = /(?:\{|%7B)[{%]/i

/**
 * Split a relative URL. Its `typedPath`, `query` and `fragment` join to `url` again.
 *
 * @returns Nothing if `url` has a scheme, starts at a root, or is filled in by a template.
 */
export function parseRelativeUrl(url: string): RelativeUrl | undefined {
  if (absolute.test(url) || placeholder.test(url)) return undefined

  const [, typedPath = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)(.*)/s.exec(url) ?? []
  return {path: percentDecode(typedPath), typedPath, query, fragment}
}

/** Decode a part of a URL. What is not valid UTF-8, such as `100%` or `%E9`, stays as it is. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (encoded) => {
    try {
      return decodeURIComponent(encoded)
    } catch {
      return encoded
    }
  })
}
