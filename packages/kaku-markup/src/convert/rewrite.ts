// The walk that puts other Markdown in the place of Kaku's constructs. A writer sees each value
// without the prefixes of the quotes and lists around it, and the walk puts those back.
import {isCut, keyOf, readingOf} from 'micromark-extension-kaku'
import {
  contentEnd,
  type Document,
  hasType,
  isSpace,
  listTypes,
  neighbourOf,
  prefixAt,
  type Span
} from '../safe-edit/document.js'
import type {Draft} from '../safe-edit/draft.js'
import {type Edit, editedSlice, replace} from '../safe-edit/edits.js'
import {cutMark} from '../safe-edit/html.js'

/** Gives the text of a span, with the constructs in it rewritten. */
export type Read = (span: Span) => string

/** Gives the Markdown for a span, or nothing to leave it. Each block in that is made with `block`. */
export type Write = (span: Span, read: Read) => string | undefined

/**
 * Replace each construct for which `write` has Markdown, whatever that does to the HTML.
 *
 * @param isFenced Whether the new blocks have fences, and so need no blank line that would make a list loose.
 */
export function rewrite(draft: Draft, write: Write, isFenced = false): void {
  const {context} = draft
  const read: Read = (span) => withoutPrefix(span, context, editsIn(span))
  const placed = new Set<Span | undefined>()

  draft.force(editsIn(context.root).map((edit) => [edit]))

  /** @param isPiece Whether it is in a piece of a split paragraph, which becomes a paragraph of its own. */
  function editsIn(parent: Span, isPiece = false): Array<Edit> {
    return parent.children.flatMap((span) => {
      const delimiter = isPiece && isCut(span.token) && delimiterOf(span)
      if (delimiter) return replace(span, delimiter + readPiece(textOf(span)) + delimiter)

      const written = span.type === 'kakuSplitParagraph' ? writeParts(span) : writeOne(span)
      return written === undefined ? editsIn(span) : place(span, written)
    })
  }

  function writeOne(span: Span): string | undefined {
    return context.protectedIn(span.start)[0] ? undefined : write(span, read)
  }

  function writeParts(paragraph: Span): string | undefined {
    const parts = partsOf(paragraph)
    const written = parts.map(writeOne)
    if (written.every((text) => text === undefined)) return undefined

    return parts.map((part, index) => block(written[index] ?? readPiece(part))).join('')
  }

  function readPiece(span: Span): string {
    return escapeStart(withoutPrefix(span, context, editsIn(span, true)))
  }

  function place(span: Span, written: string): Edit {
    const blocks = blocksIn(written)

    if (!standsAsBlock(span)) {
      // In a heading or a cell, a space keeps a block's words from those beside it.
      const gapAt = (offset: number): string =>
        written.includes(cutMark) && /[\p{L}\d]/u.test(context.text.charAt(offset)) ? ' ' : ''
      const line = blocks.join(' ').replaceAll('\n', ' ')

      return replaceInLine(span, context, gapAt(span.start - 1) + line + gapAt(span.end))
    }

    // If the block before this one was rewritten, it has added the blank line between them already.
    const sides: Array<-1 | 1> = placed.has(neighbourOf(flowOf(span), -1)) ? [1] : [-1, 1]

    placed.add(flowOf(span))
    return isFenced && isInList(span)
      ? replaceBlock(span, context, blocks.join('\n'), [])
      : replaceBlock(span, context, blocks.join('\n\n'), sides)
  }
}

/** Replace a span of text. A `!` before it is escaped where it would make an image of a link. */
export function replaceInLine(span: Span, {text}: Document, markdown: string): Edit {
  return text[span.start - 1] === '!' && markdown[0] === '['
    ? replace({start: span.start - 1, end: span.end}, `\\!${markdown}`)
    : replace(span, markdown)
}

/** Mark Markdown as a block of its own. */
export function block(markdown: string): string {
  return cutMark + markdown + cutMark
}

export function blocksIn(written: string): Array<string> {
  // Four spaces start code, so they stay.
  const trimmed = written.split(cutMark).map((text) => text.trimEnd().replace(/^ {1,3}(?! )/, ''))
  return trimmed.filter(Boolean)
}

/** The Markdown of the markup that a tag or aside has for a key, or with no key of its first value. */
export function markupOf(span: Span, read: Read, key?: string): string {
  const fit = standsAsBlock(span) ? escapeStart : String

  return span.children
    .filter((child) => hasType(child, 'kakuBody', 'kakuMarkup') && keyOf(child.token) === key)
    .map((value) => (value.type === 'kakuBody' ? block(read(value)) : fit(read(value))))
    .join(' ')
}

/** Keep text such as `# a` or `[a]: b` from starting a block, now that it may start a line. */
export function escapeStart(text: string): string {
  return text
    .replace(/^(?=#{1,6}\s|>|[-+*]\s|[-*_ ]{3,}$|```[^`]*$|~~~|\[[^\]]+]:)/, '\\')
    .replace(/^(\d{1,9})(?=[.)]\s)/, '$1\\')
}

/** The paragraphs and blocks into which tags have split a paragraph. */
export function partsOf({children}: Span): Array<Span> {
  return children.filter((part) =>
    hasType(part, 'kakuAside', 'kakuBlockHolder', 'kakuTag', 'paragraph')
  )
}

/** Whether a construct has lines of its own. A block in a heading, a cell or a short value has not. */
export function standsAsBlock(span: Span): boolean {
  return (
    hasType(span, 'kakuDefinitionList', 'kakuSplitParagraph', 'kakuTaskList') ||
    hasType(span.parent, 'kakuSplitParagraph') ||
    !!readingOf(span.token)?.long
  )
}

export function isInList(span: Span): boolean {
  return hasType(flowOf(span).parent, ...listTypes)
}

/**
 * Replace a block with Markdown, each of whose lines gets the prefix of the containers around it.
 *
 * @param sides Where a neighbour that touches the block gets a blank line: before (`-1`) or after (`1`).
 */
export function replaceBlock(
  span: Span,
  document: Document,
  markdown: string,
  sides: Array<-1 | 1>
): Edit {
  const prefix = prefixAt(document, span.start)
  const [before, after] = ([-1, 1] as const).map((side) =>
    sides.includes(side) && touches(flowOf(span), side, document) ? '\n' : ''
  )
  const text = `${before}${markdown}${after}`.replace(/\n(?=([^\n]?))/g, (_, next: string) =>
    next ? `\n${prefix}` : `\n${prefix.trimEnd()}`
  )
  // The block's own line becomes the blank one, and needs no space at its end.
  const padding = before ? prefix.length - prefix.trimEnd().length : 0

  return replace({start: span.start - padding, end: contentEnd(span)}, text)
}

/** The text of a value or a body, with these edits, as it would be typed outside all quotes and lists. */
export function withoutPrefix(span: Span, document: Document, edits: Array<Edit> = []): string {
  if (span.type !== 'kakuBody')
    return editedSlice(document.text, span, edits).replace(/\n[ \t>]*/g, '\n')

  const first = span.children.find((child) => !isSpace(child))
  if (!first) return ''

  const indents = prefixAt(document, first.start).split('>')
  const quotes = String.raw`(?:[ \t]*>){0,${indents.length - 1}}`
  const prefix = new RegExp(String.raw`\n${quotes}[ \t]{0,${indents.at(-1)?.length}}`, 'g')

  return editedSlice(document.text, {start: first.start, end: contentEnd(span)}, edits).replace(
    prefix,
    '\n'
  )
}

/** The span that is the neighbour of other blocks. A paragraph has a `content` around it. */
function flowOf(span: Span): Span {
  return span.parent?.type === 'content' ? span.parent : span
}

/** Whether the block before or after a span is on the very next line. */
function touches(span: Span, side: -1 | 1, {text}: Document): boolean {
  const neighbour = neighbourOf(span, side)
  if (!neighbour || neighbour.type === 'listItemPrefix') return false

  const [upper, lower] = side < 0 ? [neighbour, span] : [span, neighbour]
  return text.slice(contentEnd(upper), lower.start).split('\n').length === 2
}

/** The marker of the emphasis or strikethrough that a span is a piece of. */
function delimiterOf({type, token}: Span): string | undefined {
  if (type === 'emphasis') return token._kakuWhole?.[0]
  if (type === 'strong') return '**'
  return type === 'strikethrough' ? '~~' : undefined
}

/** What stands between the delimiters of emphasis. */
function textOf(span: Span): Span {
  return (
    span.children.find((child) =>
      hasType(child, 'emphasisText', 'strikethroughText', 'strongText')
    ) ?? span
  )
}
