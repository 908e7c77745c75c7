// The text, id and permalink of headings. Each function takes a heading's content as HTML, which
// every engine can give, so that all of them agree.
import Slugger, {slug} from 'github-slugger'
import {type Element, h} from 'kaku-language'
import {decodeString} from 'micromark-util-decode-string'
import type {Options} from '../options.js'

// A word as the original Kaku parser sees it: `XMLHttp2` is `XML` and `Http2`.
const originalWord = /[A-Z]{2,}(?![a-z\d_])(?=\b|[A-Z][a-z])|[A-Z]?[a-z]+\d*|[A-Z]|\d+/g
const footnoteId = /^(?:footnote-label$|user-content-fn(?:ref)?-)/
const tagOrComment = /<!--.*?(?:-->|$)|<(?:="[^"]*"|='[^']*'|[^>])*>?/gs
const footnoteCallOrPermalink = /<a (?=[^<>]*(?:data-footnote-ref|class="permalink"))[^<>]*>[^<]*/g
// Any heading but the hidden one above the footnotes.
const heading = /<h([1-6])\b(?![^<>]*id="[\w-]*footnote-label")[^<>]*>(.*?)(?:<\/h\1>|$)/gs

/** Whether headings get ids. */
export function hasHeadingIds({headingIds, permalinks}: Options): boolean {
  return Boolean(headingIds || permalinks)
}

/**
 * Create a function to call for each heading of one page, in order. It gives an id that is unique
 * and not empty, unless a plugin has `given` one, and the link to put after the heading, if any.
 */
export function createHeadings(
  {headingIds, permalinks}: Options,
  hasFootnotes: boolean
): (content: string, given?: string) => {id: string; permalink: Element | undefined} {
  const slugger = new Slugger()

  return (content, given) => {
    // The number of a footnote counts, as on GitHub: `# Note[^a]` is `note1`.
    const text = textOf(content)
    const id = given ?? idOf(text)
    const link = {href: `#${id}`, className: ['permalink'], ariaLabel: `Link to “${text}”`}
    return {id, permalink: permalinks ? h('a', link, '#') : undefined}
  }

  function idOf(text: string): string {
    const original = headingIds === 'original' && text.match(originalWord)?.join('-')
    const id = slugger.slug(original || (slug(text) ? text : 'section'))
    return hasFootnotes && footnoteId.test(id) ? slugger.slug(id) : id
  }
}

/** The content of each heading in the HTML of a page. */
export function headingsIn(html: string): Array<string> {
  return Array.from(html.matchAll(heading), (match) => match[2] as string)
}

/** What a heading says, without its permalink and the numbers of its footnotes. */
export function titleOf(content: string): string {
  return textOf(content.replace(footnoteCallOrPermalink, '')).trim()
}

function textOf(html: string): string {
  // `decodeString` would take a backslash for one of Markdown's escapes.
  return decodeString(html.replace(tagOrComment, '').replaceAll('\\', '\\\\'))
}
