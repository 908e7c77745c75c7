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

/**
 * What an address names. Only a `file` may be looked up, copied or rewritten.
 *
 * - `file`: a file beside the page, as `a.png` and `../b.md` do, or the page itself, as `#c` does.
 * - `route`: a place from the root of the site, as `/b/` does.
 * - `alias`: what the site fills in, as in `@/a.png`, `$lib/a.png` and `{{ base }}/a.png`.
 * - `remote`: `https://a`, `//a` and `mailto:a`.
 * - `nothing`: what a web server would not find, though Windows might: `img\a.png`, or `%2F%2Fhost/a.png`.
 */
export type AddressKind = 'alias' | 'file' | 'nothing' | 'remote' | 'route'

const remote = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i
// `{{ a }}`, `{% a %}`, `${a}`, `<%= a %>` and MDX's `{a}`, tried on the decoded address.
const template = /\{[{%]|\$\{|<%|^\{.*\}$/s
// Decoded paths that no web server has: with a backslash or a NUL, or with an encoded root or drive (`%2Fa`, `C%3A/a`).
const noWebPath = /[\\\0]|^\/|^[a-z]:\//i

/** Find what an address names. The answer is the same on every system, and no disk is asked. */
export function kindOfAddress(url: string): AddressKind {
  if (remote.test(url)) return 'remote'
  if (/^[$@~]/.test(url) || template.test(percentDecode(url))) return 'alias'
  if (noWebPath.test(percentDecode(url.replace(/^\/|[?#].*/gs, '')))) return 'nothing'
  return url[0] === '/' ? 'route' : 'file'
}

/**
 * Split the URL of a file beside the page. Its `typedPath`, `query` and `fragment` join to `url` again.
 *
 * @returns Nothing if `kindOfAddress` says that it names anything else.
 */
export function parseRelativeUrl(url: string): RelativeUrl | undefined {
  if (kindOfAddress(url) !== 'file') return undefined

  const [, typedPath = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)(.*)/s.exec(url) ?? []
  return {path: percentDecode(typedPath), typedPath, query, fragment}
}

/** The path that an address leads to, from the page's folder or, for a route, from the root of the site. */
export function pathOfAddress(url: string): {path: string; isFromRoot: boolean} | undefined {
  const isFromRoot = kindOfAddress(url) === 'route'
  const path = parseRelativeUrl(isFromRoot ? `.${url}` : url)?.path
  return path ? {path, isFromRoot} : undefined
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
