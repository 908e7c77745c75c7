import {parseRelativeUrl, percentDecode} from 'kaku-language'
import type {Draft} from '../safe-edit/draft.js'

/** The opening tag of an element with attributes, in HTML or JSX. */
const element = /<([a-z]+) [^<>]*>/g
/** An attribute whose file a host bundles when it comes from a tag. */
const fileAttribute = / (?:src|poster|href(?=="[^"]*" download))="([^"]*)"/g

/** Whether a URL works only if a host bundles its file: `./a.png`, or with an alias `~/a.png`. */
export function isBundled(url: string): boolean {
  return /^[@~]\//.test(url) || !!parseRelativeUrl(url)?.path
}

/** Note the files beside a page that the conversion has put in raw HTML or JSX, where sites do not look for them. */
export function findUnbundledFiles(draft: Draft, isMdx: boolean): void {
  const before = draft.given.text
  const typed = new Set(before.match(element))

  for (const {0: html, 1: name, index} of draft.source.text.matchAll(element)) {
    for (const [, url = ''] of typed.has(html) ? [] : html.matchAll(fileAttribute)) {
      if (!isBundled(url)) continue

      const asMdx =
        name === 'img' && !isMdx
          ? ', or convert the page as `.mdx`, where a figure can hold a Markdown image'
          : ''
      const reason = `\`${percentDecode(url)}\` is now in a raw \`<${name}>\`, where sites such as Astro do not bundle it; move it to the public folder and give its URL from the root${asMdx}`
      draft.losses.push({offset: tagOf(url, draft.originOf(index)), reason})
    }
  }

  /** Find the tag that a URL came from. `originOf` gives only the start of the outermost construct, so take the last opener before the URL. */
  function tagOf(url: string, start: number): number {
    return Math.max(before.lastIndexOf('(', before.indexOf(percentDecode(url), start)), start)
  }
}
