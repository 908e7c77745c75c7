import type {Options as KakuOptions} from 'kaku-language'
import {gfmFootnote} from 'micromark-extension-gfm-footnote'
import {gfmTable, gfmTableHtml} from 'micromark-extension-gfm-table'
import {gfmTaskListItem, gfmTaskListItemHtml} from 'micromark-extension-gfm-task-list-item'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import type {Event, Extension, HtmlExtension, Token} from 'micromark-util-types'
import {bodyInPlace, splitSource} from '../document/front-matter.js'
import {hostExtensions} from '../document/host-syntax.js'
import {tokenize} from '../document/tokenize.js'
import type {Options} from '../options.js'
import {type Range, rangeFinder} from './ranges.js'

/** One way to read a document, such as the `kaku` dialect with tables, or plain Markdown. */
export interface Flavour {
  extensions: Array<Extension>
  htmlExtensions: Array<HtmlExtension>
}

/** The flavours that a site may use, likeliest first. */
export type Flavours = [Flavour, ...Array<Flavour>]

/** A token of micromark, with its place in a tree. Unlike mdast, this tree has each marker and space. */
export interface Span extends Range {
  type: string
  token: Token
  parent: Span | undefined
  children: Array<Span>
  /** Its index among the children of its parent. */
  index: number
  /** The indices of its enter and exit events. */
  enter: number
  exit: number
}

/** A text as one flavour reads it. */
export interface Document {
  /** As it is parsed: with no byte-order mark, and `\n` for each line ending. */
  text: string
  /** Where the front matter ends, or `0`. */
  matterEnd: number
  flavour: Flavour
  events: Array<Event>
  root: Span
  /** All spans, in the order of their starts. */
  spans: Array<Span>
}

/** The delimiter row of a table, a footnote or a checkbox. */
const mayHoldGfm = /^[ \t>:-]*\|[ \t|:-]*$|^[ \t>]*:-+:?$|^[ \t>]*-+:$|\[\^|[-+*.)][ \t]+\[[ xX]]/m
const spaceType = /^(?:line[EPS]|blockQuotePrefix|listItemIndent|gfmFootnoteDefinitionIndent)/

/**
 * The flavours in which a site may read `source`, which an edit must all respect: with GFM's blocks
 * and without, unless `options.gfm` says which.
 *
 * @param dialect Kaku's options, or nothing for Markdown with no Kaku.
 */
export function flavoursOf(
  source: string,
  options: Options,
  dialect: KakuOptions | undefined
): Flavours {
  const flavour: Flavour = {
    extensions: [...hostExtensions(options), ...(dialect ? [kaku(dialect)] : [])],
    // Markdown needs `kakuHtml` too, which writes GFM's strikethrough.
    htmlExtensions: [gfmTableHtml(), gfmTaskListItemHtml(), kakuHtml(dialect)]
  }

  if (typeof options.gfm === 'boolean' || !mayHoldGfm.test(source)) return [flavour]

  const extensions = [gfmFootnote(), gfmTable(), gfmTaskListItem(), ...flavour.extensions]
  return [{...flavour, extensions}, flavour]
}

/** Parse a source. Throws if it is nested too deep, or is broken MDX. */
export function readDocument(source: string, flavour: Flavour): Document {
  const parts = splitSource(source)
  const text = parts.matter + parts.body
  const events = tokenize(bodyInPlace(parts), flavour.extensions)
  const root = {type: 'root', start: 0, end: text.length, children: []} as unknown as Span
  const spans: Array<Span> = []
  let parent = root

  for (const [at, [kind, token]] of events.entries()) {
    if (kind === 'exit') {
      parent.exit = at
      parent = parent.parent as Span
      continue
    }

    const span: Span = {
      type: token.type,
      start: token.start.offset,
      end: token.end.offset,
      token,
      parent,
      children: [],
      index: parent.children.length,
      enter: at,
      exit: at
    }

    parent.children.push(span)
    spans.push(span)
    parent = span
  }

  return {text, matterEnd: parts.matter.length, flavour, events, root, spans}
}

/** What is typed in a range, or `''` if there is none. */
export function sourceOf({text}: Document, range: Range | undefined): string {
  return range ? text.slice(range.start, range.end) : ''
}

/** Follow a path of types down from a span: `childOf(link, 'label', 'labelText')`. */
export function childOf(span: Span | undefined, ...path: Array<string>): Span | undefined {
  return path.reduce((parent, type) => parent?.children.find((child) => child.type === type), span)
}

/** The nearest span around this one whose type matches. */
export function ancestorOf(span: Span, type: RegExp): Span | undefined {
  let {parent} = span
  while (parent && !type.test(parent.type)) parent = parent.parent
  return parent
}

/** Whether any span inside this one passes a test. */
export function holds(span: Span, test: (inner: Span) => unknown): boolean {
  return span.children.some((child) => test(child) || holds(child, test))
}

/** Whether a span is only white space, or the prefix of a container on a later line. */
export function isSpace(span: Span): boolean {
  return spaceType.test(span.type)
}

/** The sibling before (`-1`) or after (`1`), past white space. */
export function neighbourOf({parent, index}: Span, step: -1 | 1): Span | undefined {
  let at = index + step
  while (parent?.children[at] && isSpace(parent.children[at] as Span)) at += step
  return parent?.children[at]
}

/** Create a function that gives the code span or code block which holds an offset. */
export function codeFinder({spans}: Document): (offset: number) => Span | undefined {
  const find = rangeFinder(spans.filter(({type}) => /^code(?:Fenced|Indented|Text)$/.test(type)))
  return (offset) => find(offset)[0]
}

export function lineStartOf(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0
}

/** The prefix that keeps a new line in the containers of the block at `offset`: `>   ` after `> - `. */
export function prefixAt({text}: Document, offset: number): string {
  return text.slice(lineStartOf(text, offset), offset).replace(/[^>\t ]/g, ' ')
}
