// The URLs in a page's HTML.
import {type FileUse, fileUseOf, percentDecode} from 'kaku-language'

/** Gives the URL to write in the place of one in the page. */
export type Rewrite = (address: string, use: FileUse) => string

const oneAddress = /^(?:cite|href|poster|src)$/

/** Give the value of an attribute with each URL in it rewritten. Other attributes keep their value. */
export function rewriteAttribute(
  tagName: string,
  name: string,
  value: string,
  rewrite: Rewrite
): string {
  if (oneAddress.test(name)) return rewrite(value, fileUseOf(tagName, name))
  // As in `a-400.png 400w, a-800.png 800w`.
  return /^srcset$/i.test(name)
    ? value.replace(/(?<!\S)[^\s,]\S*(?= \d+w)/g, (url) => rewrite(url, 'file'))
    : value
}

/** Rewrite the quoted URLs in raw HTML. `rewrite` gets them as typed, with any `&amp;`. */
export function rewriteRawHtml(html: string, rewrite: Rewrite): string {
  return html.replace(/<([a-z]+)(?![a-z])[^<>]*>/gi, (tag, tagName: string) =>
    tag.replace(
      /(?<=\s)((cite|href|poster|src)\s*=\s*)(["'])(.*?)\3/gi,
      (_, head: string, name: string, quote: string, address: string) =>
        head +
        quote +
        rewrite(address, fileUseOf(tagName.toLowerCase(), name.toLowerCase())) +
        quote
    )
  )
}

/** Turn a relative path of this system into a URL: `a b\c.png` gives `a%20b/c.png`. */
export function encodePath(path: string): string {
  return path.split(/[/\\]/).map(encodeURIComponent).join('/')
}

/** The id that a URL needs in its page. There is none for `#`, `#top` and `#:~:text=tea`, which browsers resolve. */
export function anchorOf(address: string): string {
  const anchor = percentDecode(/#(.*?)(?::~:|$)/s.exec(address)?.[1] ?? '')
  return anchor === 'top' ? '' : anchor
}
