// Whether a smiley closes a long form depends on later lines, which a flow tokenizer has not been given yet.
// The tokenizer of the whole document has them.
import {findSmileyLines, type Settings} from 'kaku-language'
import type {Construct, Point, TokenizeContext} from 'micromark-util-types'
import {scopeOf} from '../scope.js'
import {sourceOf} from './lookahead.js'

/** Notes the tokenizer of the whole document, at what may open a long form. It never matches. */
export const notePage: Construct = {
  tokenize(_effects, _ok, nok) {
    scopeOf(this.parser).page.context ??= this
    return nok
  }
}

/** Whether the `)` that ends the current line closes no long form, since a later one does. */
export function isSmileyLine(context: TokenizeContext, settings: Settings): boolean {
  const {page} = scopeOf(context.parser)
  const atChunk = (_index: number): Point => ({...context.now(), _index, _bufferIndex: -1})
  if (!page.context) return false

  page.smileyLines ??= findSmileyLines(
    sourceOf(page.context, {start: atChunk(0), end: atChunk(Infinity)}).replaceAll('\0', ''),
    settings
  )
  return page.smileyLines.has(context.now().line - 1)
}
