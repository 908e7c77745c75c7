// Addresses as paths, with no access to files.

/** An address that names a file beside its page. */
export interface Relative {
  /** Decoded. Empty for the page itself. */
  path: string
  /** As it was given, and then the query and the fragment. */
  typed: string
  rest: string
}

/** The attributes that hold one address. */
export const addressAttributes = ['cite', 'href', 'poster', 'src']

/** @returns Nothing for another site, an address from the root, and one that a template fills in. */
export function relativeOf(address: string): Relative | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/)|(?:\{|%7B)(?:[{%]|%7B)/i.test(address)) return undefined

  const typed = address.replace(/[?#].*/s, '')
  return {path: decodePath(typed), typed, rest: address.slice(typed.length)}
}

export function decodePath(typed: string): string {
  return typed.replace(/(?:%[\da-f]{2})+/gi, (encoded) => {
    try {
      return decodeURIComponent(encoded)
    } catch {
      return encoded
    }
  })
}

export function encodePath(path: string): string {
  return path.split(/[/\\]/).map(encodeURIComponent).join('/')
}

export function mapSourceSet(sourceSet: string, map: (address: string) => string): string {
  return sourceSet.replace(/[^\s,]\S*(?= \d+w)/g, (address) => map(address))
}

/** Pass the addresses in raw HTML through a function, which leaves their `&amp;` alone. */
export function mapRawAddresses(html: string, map: (address: string) => string): string {
  return html.replace(/<[a-z][^<>]*>/gi, (tag) =>
    tag.replace(
      /(\s(?:cite|href|poster|src)\s*=\s*)(["'])(.*?)\2/gi,
      (_, name: string, quote: string, address: string) => name + quote + map(address) + quote
    )
  )
}
