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

/** One way to read a document. */
export interface Syntax {
  extensions: Array<Extension>
  htmlExtensions: Array<HtmlExtension>
}

/** A token in the tree of tokens. Unlike mdast, that has each marker and space. */
export interface Span {
  type: string
  start: number
  end: number
  token: Token
  parent: Span | undefined
  children: Array<Span>
  /** Its index among the children of its parent. */
  index: number
  /** The indices of its enter and exit events. */
  enter: number
  exit: number
}

export interface Document {
  /** As it is parsed: with no byte-order mark, and `\n` for each line ending. */
  text: string
  matterEnd: number
  syntax: Syntax
  events: Array<Event>
  root: Span
  /** All spans, in the order of their starts. */
  spans: Array<Span>
}

const mayHoldGfm = /^[ \t>:-]*\|[ \t|:-]*$|^[ \t>]*:-+:?$|^[ \t>]*-+:$|\[\^|[-+*.)][ \t]+\[[ xX]]/m
const spaceType = /^(?:line[EPS]|blockQuotePrefix|listItemIndent|gfmFootnoteDefinitionIndent)/

/**
 * The ways in which a site may read `source`, which an edit must all respect: with GFM's blocks and
 * without, unless `gfm` says which.
 *
 * @param suite Missing for Markdown with no Kaku.
 */
export function syntaxesOf(
  source: string,
  options: Options,
  suite: KakuOptions | undefined
): [Syntax, ...Array<Syntax>] {
  const syntax: Syntax = {
    extensions: [...hostExtensions(options), ...(suite ? [kaku(suite)] : [])],
    htmlExtensions: [gfmTableHtml(), gfmTaskListItemHtml(), ...(suite ? [kakuHtml(suite)] : [])]
  }

  if (typeof options.gfm === 'boolean' || !mayHoldGfm.test(source)) return [syntax]

  const extensions = [gfmFootnote(), gfmTable(), gfmTaskListItem(), ...syntax.extensions]
  return [{...syntax, extensions}, syntax]
}

export function readDocument(source: string, syntax: Syntax): Document {
  const parts = splitSource(source)
  const text = parts.matter + parts.body
  const events = tokenize(bodyInPlace(parts), syntax.extensions)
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

  return {text, matterEnd: parts.matter.length, syntax, events, root, spans}
}

export function sourceOf({text}: Pick<Document, 'text'>, span: Span | undefined): string {
  return span ? text.slice(span.start, span.end) : ''
}

/** The span that is reached through a child of each of these types. */
export function childOf(span: Span | undefined, ...path: Array<string>): Span | undefined {
  return path.reduce((parent, type) => parent?.children.find((child) => child.type === type), span)
}

export function ancestorOf(span: Span, type: RegExp): Span | undefined {
  let {parent} = span
  while (parent && !type.test(parent.type)) parent = parent.parent
  return parent
}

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

export function lineStartOf(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0
}

/** What a further line needs to be in the same containers as the block at `offset`. */
export function prefixAt({text}: Document, offset: number): string {
  return text.slice(lineStartOf(text, offset), offset).replace(/[^>\t ]/g, ' ')
}
