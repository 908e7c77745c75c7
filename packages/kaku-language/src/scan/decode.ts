// What a plain value may hold besides characters, both as in CommonMark:
//
//   escape    ::= '\' ASCII punctuation
//   reference ::= '&' name ';' | '&#' digits ';' | '&#x' hex digits ';'
import type {Settings} from '../types.js'

const escapeOrReference = /\\([!-/:-@[-`{-~])|&(?:#(\d{1,7})|#x([\da-f]{1,6})|([\da-z]{1,31}));/gi
// Chinese and Japanese put no space between words, so a line ending between two of their characters is none either.
const wideCharacter = String.raw`[\p{sc=Han}\u3000-\u30ff\uff01-\uff9f]`
const endingInWord = new RegExp(String.raw`(?<=${wideCharacter})\n[ \t]*(?=${wideCharacter})`, 'gu')
// A numeric reference to one of these gives U+FFFD, as it does in micromark and markdown-it.
const unusable = /(?![\t\n\f\r])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u

/** A plain value as it is meant: on one line, with its escapes and references replaced. */
export function decode(text: string, {decodeName}: Pick<Settings, 'decodeName'>): string {
  if (!/[\n&\\]/.test(text)) return text

  return text
    .replace(endingInWord, '')
    .replace(/[ \t\n]+/g, (gap) => (gap.includes('\n') ? ' ' : gap))
    .replace(
      escapeOrReference,
      (match, escaped?: string, decimal?: string, hex?: string, name?: string) =>
        escaped ?? (name ? decodeName?.(name) || match : fromCode(Number(decimal ?? `0x${hex}`)))
    )
}

function fromCode(code: number): string {
  return code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code).replace(unusable, '\ufffd')
}
