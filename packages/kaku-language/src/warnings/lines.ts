// What starts a line, and the typo of an aside that lacks one of its spaces.
import {isBlockElement} from '../element/blocks.js'
import {isVoid} from '../element/html.js'
import type {Settings} from '../types.js'
import type {Finding} from './warning.js'

/** The source of a pattern for the start of a line, up to after the markers of its quotes and lists. */
export const linePrefix: string = String.raw`(?:^\ufeff?|[\n\r])(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t]){0,80}`

const lineStart = new RegExp(`(?<=${linePrefix})`, 'y')

/** By opener: how to tell an aside with a typo, such as `< Warm the cups>`. */
const asides: Readonly<Record<string, {closer: string; text: RegExp; isOther: RegExp}>> = {
  '<': {
    closer: '>',
    // Up to a closer that ends its line, with no other bracket, as `< <b>a</b>` has.
    text: /^<([^<>]+)>[ \t]*(?:[\n\r]|$)/,
    // An arrow, the end of a comment or an element, or an escape: `< a ->`, `< a />`.
    // Or a bar of links, or a placeholder: `<Previous | Next >`, `<slides - part two >`.
    isOther: /[-=/\\]$|[|•·]|^[^\s,.]+ [-–—/] |^\s*(?:back|prev|previous)\b[^.]*$/i
  },
  '{': {
    closer: '}',
    // Likewise, with none of the signs of data, as `{ a: 1}` has.
    text: /^\{([^{}:="]+)\}[ \t]*(?:[\n\r]|$)/,
    // Attributes, a template or code: `{.a b }`, `{% a }`, `{ a();}`.
    isOther: /^\s*[.#%]|[\\;]$/
  }
}
/** How far an aside with a typo is looked for. */
const longestAside = 2000

// Elements that are written with attributes that have no value, as in `<video controls >`.
const takesFlags =
  /^(?:a|audio|button|iframe|option|script|select|span|svg|template|textarea|video)$/

export function startsLine(source: string, index: number): boolean {
  lineStart.lastIndex = index
  return lineStart.test(source)
}

/** Put spaces in the place of the `>` that start the later lines of a paragraph in a quote. */
export function withoutQuoteMarkers(text: string): string {
  return text.replace(/[\n\r][ \t>]+/g, (prefix) => prefix.replaceAll('>', ' '))
}

/** The warning for `< Warm the cups>`, and for `<Warm the cups >`, which Markdown takes for HTML. */
export function asideTypo(source: string, open: number, settings: Settings): Array<Finding> {
  const opener = source.charAt(open)
  const aside = asides[opener]
  if (!aside || settings.disabled.has('aside') || !startsLine(source, open)) return []

  const {closer} = aside
  const text =
    aside.text.exec(withoutQuoteMarkers(source.slice(open, open + longestAside)))?.[1] ?? ''
  const hasFirstSpace = /^\s/.test(text)
  const hasBlankLine = text.split('\n').some((line) => !line.trim())

  if (hasFirstSpace === /\s$/.test(text) || !/\p{L}/u.test(text) || hasBlankLine) return []
  if (aside.isOther.test(text)) return []
  if (opener === '{' ? !/\S\s+\S/.test(text) : !hasFirstSpace && mayBeElement(text)) return []

  const start = hasFirstSpace ? open + text.length + 1 : open
  const change = hasFirstSpace ? ` ${closer}` : `${opener} `
  const effect = hasFirstSpace || opener === '{' ? 'shows it as text' : 'takes it for HTML or text'
  const reason = `This aside has no space ${hasFirstSpace ? `before \`${closer}\`` : `after \`${opener}\``}, so the page ${effect}; write \`${change}\``

  return [{ruleId: 'unspaced-aside', reason, start, end: start + 1, change}]
}

/** Whether what stands between `<` and ` >` is likely HTML or a component, and no sentence. */
function mayBeElement(text: string): boolean {
  const [name = '', second] = text.trim().split(/\s+/)
  const tagName = name.toLowerCase()
  const isElement = isBlockElement(tagName) || isVoid({tagName}) || takesFlags.test(tagName)

  return (
    /^[!/?%]|=/.test(text) ||
    (/^[a-z][\w.:-]*$/i.test(name) &&
      (!second || /.[A-Z]|[-.:]./.test(name) || (isElement && !/^[A-Z](?:[a-z]|$)/.test(name))))
  )
}
