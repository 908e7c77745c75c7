// Cheap tests of whether a text is worth parsing. Each may say yes wrongly, but never no, and the fuzzer
// holds them to that. New syntax adds its sign here.
import {labelPattern, marks, marksPattern, namePattern} from '../scan/name.js'
import {tagAt} from '../scan/opener.js'
import {outline} from '../scan/outline.js'
import {findShapeLines} from '../scan/shape.js'
import {doubtfulCloser} from '../scan/smiley.js'
import {readTag} from '../scan/tag.js'
import type {Settings} from '../types.js'
import {warningsOf} from '../warnings/index.js'
import {findListBreaks} from '../warnings/list-breaks.js'
import {findOpeners, warningsAt} from '../warnings/text.js'

/** The signs that start a line of Kaku: an item, an entry and the two asides. */
const marker = '[+?？<{]'
/** Those of them that can open a long form. */
const longMarker = '[<{]'
const tagOpener = String.raw`\(${labelPattern}`

// Not the `(https://` of a Markdown link, which nearly every page has.
const tag = new RegExp(`${tagOpener}(?!//)`, 'i')
// Only the markers of containers can stand before a marker on its line, and those have letters only in
// brackets, as in `> [^note]: + a`.
const markedLine = new RegExp(
  String.raw`${marker}(?=[\s${marks}]|$)(?<=(?:^|\])[^\p{L}\n\r]{0,200}|[^\p{L}\n\r]{200})`,
  'mu'
)

/** Whether a text may read otherwise with Kaku than without. */
export function mayHoldKaku(source: string, settings: Settings): boolean {
  return (
    settings.dialect === 'kaku' ||
    tag.test(source) ||
    markedLine.test(source) ||
    holdsTagWithSlashes(source, settings) ||
    (!settings.disabled.has('strikethrough') && source.indexOf('~') < source.lastIndexOf('~'))
  )
}

const scheme = new RegExp(`${tagOpener}//`, 'gi')

/** Whether the text has a tag such as `(link://a)`, which the pattern `tag` skips as a URL. */
function holdsTagWithSlashes(source: string, {tags}: Settings): boolean {
  for (const [, name = ''] of source.matchAll(scheme)) if (tags.has(name.toLowerCase())) return true
  return false
}

/** The opening line of a long aside, or enough openers to pass the limit of nesting. */
const asideAtRisk = new RegExp(
  String.raw`${longMarker}(?:[^\S\n]|[${marks}])*(?:\n|$)|^(?:[^<{]*[<{]){30}`
)
/** An aside whose last line looks like a mistyped aside, once the real closer is off: `< a⏎< b> >`. */
const closerInAside = /(?:[>}][^\S\n]+[>}]|>\})[^\S\n]*(?:\n|$)/
/** A line whose `)` may be left over from a long form in an earlier section. */
const lastLine = new RegExp(String.raw`^[ \t>*+\d.-]*(?:${namePattern}:.*)?\)[ \t\r]*$`, 'm')
/** A tag on one line, which holds nothing that the text around it could give another meaning. */
const plainTag = /.(?:[^()`\\|\n]|`[^()`\\|\n]+`(?!`)){0,900}\)/y
/** The start of an element or a comment, in whose block a tag would be text. */
const html = /<[!/?a-z]/i
/** A footnote after a tag, and an opener with invisible marks or many spaces, which `findOpeners` passes over. */
const nearTag = new RegExp(
  String.raw`\)\[\^|\((?:${namePattern})?(?:[${marks}]|[^\S\n]{2,9}[:：])`,
  'i'
)
const inSentence = {depth: 0, inLink: false, startsLine: false}

/** Whether a text may get a warning. It asks the rules about one tag. A rule about lines or pages needs its sign here. */
export function mayWarn(text: string, settings: Settings): boolean {
  if ([asideAtRisk, closerInAside, lastLine, nearTag].some((sign) => sign.test(text))) return true
  if (findListBreaks(text).length > 0) return true
  if (holdsTagWithSlashes(text, settings) || findShapeLines(text).length > 0) return true

  let hasHtml: boolean | undefined

  return findOpeners(text, settings).some((open) => {
    if ('<{'.includes(text.charAt(open))) return warningsAt(text, open, settings).length > 0

    plainTag.lastIndex = open
    hasHtml ??= html.test(text)

    const typed = plainTag.exec(text)?.[0]
    if (!typed || hasHtml || text[open] !== '(') return true
    // `alt: Plan B)` has ended early only if a later `)` is left over.
    if (doubtfulCloser.test(typed) && text.includes(')', open + typed.length)) return true
    if (!tagAt(typed, 0, settings)) return warningsAt(typed, 0, settings).length > 0

    try {
      // What is prose in a sentence, as `(quote: a)` is, may be a tag where it stands alone.
      const reading = readTag(outline(typed, settings), 0, inSentence)
      return !reading || warningsOf(reading, settings, '').length > 0
    } catch {
      // The `element` of a custom tag has thrown. Say yes, and leave it to the parser whether this is a tag at all.
      return true
    }
  })
}

/** The source of a pattern for what may open a long form, at the start of a line. A tag that plainly closes opens none. */
export const longOpener: string = String.raw`${marksPattern}(?:${longMarker}[ \t\r${marks}]*(?![^\n])|${tagOpener}(?![^()\x60\\\n]*\)))`

const longOpenerLine = new RegExp(String.raw`^[ \t]*(?:${longOpener})`, 'im')

/** Whether a top-level block of this text may be a long form, which can run on past a blank line. */
export function mayOpenLongForm(text: string): boolean {
  return longOpenerLine.test(text)
}

// What could become Kaku at the start of a line or across a line ending. The `(https://` of a link never does.
const lookalike = new RegExp(
  String.raw`(?:^|\s)${marksPattern}${marker}(?:[\s${marks}]|$)|(?!\(https?:)${tagOpener}|\(${namePattern}\s+[:：]`,
  'i'
)

/** Whether the value of a text node could become Kaku if its lines were wrapped anew, as `a ? b : c` could. */
export function looksLikeKaku(value: string): boolean {
  return lookalike.test(value)
}

// The same in source text. A marker that touches a word, as in `a+b`, does not count. A reference, such as `&lt;`, may stand for one.
const sourceOfLookalike = new RegExp(
  String.raw`(?<![\p{L}\d])${marker}(?![\p{L}\d])|~|&(?:#|lt|quest|plus|lb|lc|lpar|colon)|(?<!\])\(${marksPattern}${namePattern}[\s>${marks}]{0,80}\\?[:：]|\](?!\(https?:)${tagOpener}`,
  'iu'
)

/** Whether a source may hold Kaku, or text that `looksLikeKaku`. */
export function mayLookLikeKaku(source: string): boolean {
  return sourceOfLookalike.test(source)
}
