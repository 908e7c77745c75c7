import {compile} from 'micromark'
import {types} from 'micromark-util-symbol'
import type {Event, Handle, Token, TokenizeContext} from 'micromark-util-types'
import {type Document, isSpace, type Span} from './document.js'

/** Stands for a cut in HTML. No document holds one. */
export const cutMark = '\0'

const knownType = /^(?:kaku|strikethrough|table|taskList)/

/** Whether a type of token is from a plugin, or otherwise has no HTML here. */
export function isUnknown(type: string): boolean {
  return !(type in types || knownType.test(type))
}

/** Events that stand for a span, whose HTML the caller of `htmlOf` gives. */
export function cutEvents({events}: Document, span: Span): Array<Event> {
  const token = {...span.token, type: 'cut'} as unknown as Token
  const context = events[span.enter]?.[2] as TokenizeContext

  return [
    ['enter', token, context],
    ['exit', token, context]
  ]
}

export function htmlOf(
  {syntax}: Document,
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
    htmlExtensions: [...syntax.htmlExtensions, {enter}]
  })(events)
}

/** The outermost blocks, each with its HTML. Syntax that has none is spelled out. */
export function blocksOf(document: Document): Array<{span: Span; html: string}> {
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
