// Values as people type them, and the one thing that each can mean:
//
//   "https://a.example"   https://a.example          img\a.png     img/a.png       600px   600
//   www.a.example         https://www.a.example      my hill.png   <my hill.png>   True    true
//
// All of this is about what was typed, so an escape keeps a value as it is: `www\.a.example`.
import {isAccepted, isFileName} from '../tags/kinds.js'
import type {ValueDeclaration} from '../types.js'
import {withoutMarks} from './name.js'

const quoted = /^["'`“”‘„«「]([^"`“”„«»<>]+)["'`”“’»」]$/
// A backslash before a letter is no escape. A drive or a scheme makes it more than a path.
const windowsPath = /^[^:?#]*(?<!\\)\\[\p{L}\p{N}]/u
// `www.png` and `logo@2x.png` are files.
const website = /^www\.[\w-]+(?:\.[\w-]+)+(?:[/?#:]|$)/i
const emailAddress = /^<?[\w.+-]+@[a-z][\w-]*(?:\.[\w-]+)+>?$/i

/** A typed URL with no invisible marks, no quotes and no backslashes between folders. One with spaces gets angle brackets. */
export function cleanUrl(typed: string): string {
  const visible = withoutMarks(typed).trim()
  const inQuotes = quoted.exec(visible)?.[1]?.trim()
  let url = inQuotes || visible

  if (url.includes('\\') && !url.includes(':') && windowsPath.test(url))
    url = url.replace(/\\(?=[\p{L}\p{N}._])/gu, '/')
  return /\s/.test(url) && (inQuotes || isFileName(url)) ? `<${url}>` : url
}

/** The scheme that a URL lacks, if it names its own kind: `https://` for `www.a.example`. */
export function missingScheme(typed: string): string | undefined {
  const start = typed.slice(0, 300)
  if (!website.test(start) && !emailAddress.test(start)) return undefined
  if (isFileName(start.replace(/[/?#>].*/s, ''))) return undefined
  return website.test(start) ? 'https://' : 'mailto:'
}

/** A choice, a boolean or a size in the letter case and the unit that its key takes. Any other value stays as it is. */
export function cleanLiteral(typed: string, declaration: ValueDeclaration): string {
  const {kind, oneOf, fits} = declaration
  const isClean = oneOf?.includes(typed) ?? fits?.(typed, false) ?? kind !== 'boolean'
  if (isClean) return typed

  // NFKC gives `50%` for the full-width `５０％`.
  const lower = withoutMarks(typed).normalize('NFKC').toLowerCase()
  if (oneOf) return oneOf.find((choice) => choice.toLowerCase() === lower) ?? typed

  const unquoted = lower.replace(/^["“](.*)["”]$/, '$1')
  // `600 px`, `50 %` and `nofollow, noopener`.
  const plain = unquoted.replace(/\s?(?:px|(%))$/, '$1').replace(/(?<=[a-z]), ?(?=[a-z])/g, ' ')
  return (fits?.(plain, false) ?? isAccepted(declaration, plain)) ? plain : typed
}
