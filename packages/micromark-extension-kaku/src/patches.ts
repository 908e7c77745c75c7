// All that Kaku changes in other extensions. GFM has no API for either.
import type {ParseContext} from 'micromark-util-types'
import {constructsOf} from './neighbours.js'

// GFM's constructs had no names before version 2.1. By its first character, the name that each got then.
const laterNames = {
  w: 'wwwAutolink',
  h: 'protocolAutolink',
  '[': 'gfmFootnoteCall',
  '~': 'strikethrough'
}

/** Make GFM work inside Kaku's constructs. Call it once for each document. */
export function patchGfm(parser: ParseContext & {gfmFootnotes?: Array<string>}): void {
  // GFM makes its list of footnotes when it first needs it. Make it now, so that inner parsers share it.
  parser.gfmFootnotes ??= []

  // In the text of a link, its autolinks must be turned off, and that goes only by name.
  for (const [character, name] of Object.entries(laterNames)) {
    for (const construct of constructsOf(parser, 'text', character.charCodeAt(0))) {
      if (character !== '~' || construct.resolveAll) construct.name ??= name
    }
  }
}
