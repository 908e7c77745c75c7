import type {ContentType, ParseContext, TokenizeContext} from 'micromark-util-types'
import {foreignOf} from './neighbours.js'
import {patchGfm} from './patches.js'
import type {Scope} from './tokens.js'

const contentTypes: Array<ContentType> = ['content', 'document', 'flow', 'string', 'text']

// The constructs of CommonMark and GFM that make links. They are turned off in the text of a link.
const linkConstructs = [
  'autolink',
  'emailAutolink',
  'gfmFootnoteCall',
  'gfmPotentialFootnoteCall',
  'labelStartLink',
  'protocolAutolink',
  'wwwAutolink'
]

/** The depth and the notes that apply where a parser reads. The scope of the whole document is made when it is first asked for. */
export function scopeOf(parser: ParseContext): Scope {
  if (!parser._kakuScope) {
    patchGfm(parser)
    parser._kakuScope = {
      depth: 0,
      inLink: false,
      foreign: foreignOf(parser),
      paragraphs: new Map(),
      itemStarts: new Set(),
      page: {}
    }
  }

  return parser._kakuScope
}

/** A parser for what is inside a construct. The tokenizers that it makes know where they are. */
export function innerParser(
  outer: ParseContext,
  inLink: boolean,
  disable: Array<string> = []
): ParseContext {
  const scope = scopeOf(outer)
  const {constructs} = outer
  const inner: ParseContext = {...outer, lazy: {}}

  inner._kakuScope = {...scope, depth: scope.depth + 1, inLink: inLink || scope.inLink}

  const off = inLink && !scope.inLink ? linkConstructs : disable

  if (off[0])
    inner.constructs = {...constructs, disable: {null: off.concat(constructs.disable.null ?? [])}}

  for (const type of contentTypes) {
    inner[type] = (from) => {
      const tokenizer = outer[type](from)
      tokenizer.parser = inner
      return tokenizer
    }
  }

  return inner
}

/** A context for the markup inside a tag. micromark tokenizes a chunk with its context's parser, so this one has a parser that knows the nesting depth. */
export function innerContext(context: TokenizeContext, inLink: boolean): TokenizeContext {
  return {...context, parser: innerParser(context.parser, inLink)}
}
