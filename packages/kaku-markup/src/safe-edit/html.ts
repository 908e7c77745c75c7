// The HTML of a document's spans, by which edits are judged, and which `convert` writes.
import {compile} from 'micromark'
import {types} from 'micromark-util-symbol'
import type {Event, Handle, Token, TokenizeContext} from 'micromark-util-types'
import {type Document, isSpace, type Span} from './document.js'

/** Marks a place in HTML, so that it can be cut there. micromark replaces any NUL in a document. */
export const cutMark = '\0'

/** A top-level block, and its HTML. */
export interface Block {
  span: Span
  html: string
}

const blocksByRoot = new WeakMap<Span, Array<Block>>()
/** The prefixes of the token types for which an extension here writes HTML. */
const knownFamilies = ['kaku', 'literalAutolink', 'strikethrough', 'table', 'taskList']

/** Whether a type of token has no HTML here, as with a footnote or the syntax of a plugin. */
export function isUnknown(type: string): boolean {
  return !(type in types || knownFamilies.some((family) => type.startsWith(family)))
}

/** The events of a token of type `cut` in the place of a span. `htmlOf` asks its caller what to write. */
export function cutEvents({events}: Document, span: Span): Array<Event> {
  const token = {...span.token, type: 'cut'} as unknown as Token
  const context = events[span.enter]?.[2] as TokenizeContext

  return [
    ['enter', token, context],
    ['exit', token, context]
  ]
}

/** Compile some events of a document, with raw HTML and all URLs kept. */
export function htmlOf(
  {flavour}: Document,
  events: Array<Event>,
  writeCut: (token: Token) => string,
  handlers: Record<string, Handle> = {}
): string {
  const enter: Record<string, Handle> = {
    ...handlers,
    // After a tight paragraph, micromark would drop the line endings in raw HTML.
    htmlFlowData() {
      this.setData('slurpAllLineEndings')
    },
    cut(token) {
      this.raw(writeCut(token))
    }
  }

  return compile({
    allowDangerousHtml: true,
    allowDangerousProtocol: true,
    htmlExtensions: [...flavour.htmlExtensions, {enter}]
  })(events)
}

/** The top-level blocks. A token that has no HTML is written as its type and text, so that it counts. */
export function blocksOf(document: Document): Array<Block> {
  const blocks = blocksByRoot.get(document.root) ?? compileBlocks(document)
  blocksByRoot.set(document.root, blocks)
  return blocks
}

function compileBlocks(document: Document): Array<Block> {
  const blocks = document.root.children.filter((span) => !isSpace(span))
  const starts = new Map(blocks.map((span) => [span.enter, span]))
  const unknown: Record<string, Handle> = {}
  const leaves = new Set<Token>()

  for (const span of document.spans) {
    if (!isUnknown(span.type) || isSpace(span)) continue
    if (span.children.length === 0) leaves.add(span.token)

    unknown[span.type] ??= function (token) {
      this.raw(`<${token.type}>${leaves.has(token) ? this.sliceSerialize(token).trim() : ''}`)
    }
  }

  const events: Array<Event> = []

  for (const [index, event] of document.events.entries()) {
    const block = starts.get(index)
    if (block) events.push(...cutEvents(document, block))
    events.push(event)
  }

  const parts = htmlOf(document, events, () => cutMark, unknown)
    .split(cutMark)
    .slice(1)
  return blocks.map((span, index) => ({span, html: parts[index] ?? ''}))
}

/** HTML less the line endings beside its tags, which it gains when it is written into Markdown. */
export function withoutLayout(html: string): string {
  return html
    .replaceAll('&#xA;', '\n')
    .replace(/\s+/g, (space, at: number, all: string) =>
      space.includes('\n') && (all[at - 1] === '>' || all[at + space.length] === '<') ? '' : space
    )
    .trim()
}
