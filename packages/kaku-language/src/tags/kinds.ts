// What can be the value of a key. After words of prose, only such a value makes `word:` a key, so
// "Its width: 300" has one, and "Its width: enormous" has none.
import type {Kind, Tag, ValueDeclaration} from '../types.js'

// `https://a`, `mailto:a`, `www.a`, `/a`, `../a`, `@/a`, `#a`, `<a b>` and `{a}`. "#1" is a rank.
const urlStart = /^(?:[a-z][a-z\d+.-]*:[^\s:]|www\.|[.@~]{0,2}\/|#(?!\d+$)|[<{])/
// `docs/intro` and `a.example`. With a capital, as in "TCP/IP" and "Node.js", it is a word.
const urlInLowerCase = /^[^A-Z]*(?:[a-z]\/|\w\.\p{L})/u
const fileName =
  /\.(?:a?png|avif|csv|docx?|epub|flac|gif|html?|jpe?g|kaku|m4[av]|mdx?|mov|mp[34]|og[agv]|pdf|srt|svg|vtt|wav|web[amp]|zip)(?:[?#]\S*)?$/i

const literals: Partial<Record<Kind, RegExp>> = {
  boolean: /^(?:true|false)$/,
  number: /^-?\d+(?:\.\d+)?$/
}

/** Whether a typed value is plainly a URL, and no word. */
export function looksLikeUrl(typed: string): boolean {
  if (/\s/.test(typed)) return /^<[^<>]*>$/.test(typed)
  return urlStart.test(typed) || urlInLowerCase.test(typed) || fileName.test(typed)
}

/** Whether a typed value is the name of one file, even with spaces: `my hill.png`, but not `a.png b.png`. */
export function isFileName(typed: string): boolean {
  return fileName.test(typed.slice(-80)) && !/[\n:<>]|\.[a-z]\w{1,3},?\s/i.test(typed)
}

/** Whether a value of this kind is one URL, or a list of them. */
export function isAddress(kind: Kind | undefined): boolean {
  return kind === 'address' || kind === 'addresses'
}

/** The declaration of a key, or with no key that of the first value. */
export function declarationOf(tag: Tag, key: string | undefined): ValueDeclaration {
  return (key && tag.keys.get(key)) || tag.value
}

/** Whether any words can be typed for a value, as for `alt` and `text`. */
export function holdsProse({kind, oneOf, fits, validate}: ValueDeclaration): boolean {
  return kind === 'markup' || (kind === 'string' && !oneOf && !fits && !validate)
}

/** Whether `element` may get a value: it is one of the choices, is of its kind, and is safe. */
export function isAccepted({kind, oneOf, safe}: ValueDeclaration, value: string): boolean {
  return oneOf?.includes(value) ?? (literals[kind] ?? safe)?.test(value) ?? true
}

/**
 * Whether a value makes its key count after words of prose.
 *
 * @param isInText Whether those words are the tag's first value.
 */
export function fitsAfterProse(
  declaration: ValueDeclaration,
  value: string,
  isInText = false
): boolean {
  const {fits, oneOf} = declaration
  if (fits && !fits(value, isInText)) return false

  // A wrong choice is dropped from the page, so it counts only if it is one word. "Mind the tone: it matters" stays text.
  return isAccepted(declaration, value) || (!!oneOf && !/[\s(]/.test(value))
}
