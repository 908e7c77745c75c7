import type {Options as KakuOptions} from 'kaku-language'
import {gfm} from 'micromark-extension-gfm'
import {gfmAutolinkLiteralHtml} from 'micromark-extension-gfm-autolink-literal'
import {gfmTableHtml} from 'micromark-extension-gfm-table'
import {gfmTaskListItemHtml} from 'micromark-extension-gfm-task-list-item'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import type {Event, Extension, HtmlExtension, Token, TokenType} from 'micromark-util-types'
import {hasGfm, type Options} from '../options.js'
import {bodyInPlace, type Source} from '../parse/front-matter.js'
import {hostExtensions} from '../parse/host-syntax.js'
import {tokenize} from '../parse/tokenize.js'
import {type Range, rangeFinder} from './ranges.js'

/** One way to read a document, such as the `kaku` dialect with tables, or plain Markdown. */
export interface Flavour {
  extensions: Array<Extension>
  htmlExtensions: Array<HtmlExtension>
}

export type SpanType = TokenType | 'root'

/** A token of micromark, with its place in a tree. Unlike mdast, this tree has each marker and space. */
export interface Span extends Range {
  type: SpanType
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
export interface Document extends Source {
  flavour: Flavour
  events: Array<Event>
  root: Span
  /** All spans, in the order of their starts. */
  spans: Array<Span>
}

/** White space, and the prefixes of containers on their later lines. */
const spaceTypes = new Set<SpanType>([
  'blockQuotePrefix',
  'blockQuotePrefixWhitespace',
  'gfmFootnoteDefinitionIndent',
  'lineEnding',
  'lineEndingBlank',
  'linePrefix',
  'lineSuffix',
  'listItemIndent'
])
/** The markers of the quotes, lists and footnotes that a line starts with. */
const containerMarkers = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^[^\s\]]+]:)*/

export const listTypes: Array<SpanType> = ['listOrdered', 'listUnordered']

/** @param dialect Kaku's options, or nothing for Markdown with no Kaku. */
export function flavourOf(options: Options, dialect?: KakuOptions): Flavour {
  const gfmHtml = [gfmAutolinkLiteralHtml(), gfmTableHtml(), gfmTaskListItemHtml()]
  // With no Kaku, the tildes are GFM's too.
  const strikes = !dialect && hasGfm(options) && !options.disable?.includes('strikethrough')
  const host = strikes
    ? [gfm(), ...hostExtensions({...options, gfm: false})]
    : hostExtensions(options)

  return {
    extensions: dialect ? [...host, kaku(dialect)] : host,
    // Plain Markdown gets `kakuHtml` too, since that is what writes strikethrough as HTML here.
    htmlExtensions: [...gfmHtml, kakuHtml(dialect)]
  }
}

/** Parse a source. Throws if it is nested too deep, or is broken MDX. */
export function readDocument(source: Source, flavour: Flavour): Document {
  const {text} = source
  const events = tokenize(bodyInPlace(source), flavour.extensions)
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

  return {...source, flavour, events, root, spans}
}

/** What is typed in a range, or `''` if there is none. */
export function sourceOf({text}: Document, range: Range | undefined): string {
  return range ? text.slice(range.start, range.end) : ''
}

/** Follow a path of types down from a span: `childOf(link, 'label', 'labelText')`. */
export function childOf(span: Span | undefined, ...path: Array<SpanType>): Span | undefined {
  return path.reduce((parent, type) => parent?.children.find((child) => child.type === type), span)
}

export function hasType(span: Span | undefined, ...types: Array<SpanType>): boolean {
  return !!span && types.includes(span.type)
}

/** Whether the children of a span are blocks. */
export function isContainer(span: Span | undefined): boolean {
  return hasType(span, 'blockQuote', 'gfmFootnoteDefinition', 'kakuBody', 'root', ...listTypes)
}

/** The nearest span around this one that has one of these types. */
export function ancestorOf(span: Span, ...types: Array<SpanType>): Span | undefined {
  let {parent} = span
  while (parent && !types.includes(parent.type)) parent = parent.parent
  return parent
}

/** Whether any span inside this one passes a test. */
export function holds(span: Span, test: (inner: Span) => unknown): boolean {
  return span.children.some((child) => test(child) || holds(child, test))
}

/** Whether a span is only white space, or the prefix of a container on a later line. */
export function isSpace(span: Span): boolean {
  return spaceTypes.has(span.type)
}

/** The sibling before (`-1`) or after (`1`), past white space. */
export function neighbourOf({parent, index}: Span, step: -1 | 1): Span | undefined {
  let at = index + step
  while (parent?.children[at] && isSpace(parent.children[at] as Span)) at += step
  return parent?.children[at]
}

/** Create a function that gives the code span or code block which holds an offset. */
export function codeFinder({spans}: Document): (offset: number) => Span | undefined {
  const code = spans.filter((span) => hasType(span, 'codeFenced', 'codeIndented', 'codeText'))
  const find = rangeFinder(code)
  return (offset) => find(offset)[0]
}

export function lineStartOf(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0
}

/** The prefix that keeps a new line in the containers of what is at `offset`: `>   ` after `> - `. */
export function prefixAt({text}: Pick<Source, 'text'>, offset: number): string {
  const [markers = ''] = containerMarkers.exec(text.slice(lineStartOf(text, offset), offset)) ?? []
  // The later lines of a footnote are indented by four, however long its label is.
  return markers.replace(/\[\^[^\]]+]:[ \t]*/g, '    ').replace(/[^>\t ]/g, ' ')
}

/** Where a span ends, less the white space at its end. */
export function contentEnd(span: Span): number {
  const last = span.children.findLast((child) => !isSpace(child) && child.start < child.end)
  return last ? contentEnd(last) : span.end
}
