// The name of a tag, key or flag:
//
//   name ::= letter { letter | digit | '-' }

/**
 * The source of a regular expression for the name of a tag, key or flag. A name is declared in lower
 * case. Add the flag `i` to match one as it may be typed.
 */
export const namePattern: string = '[a-z][a-z\\d-]*'

const nameAndColon = new RegExp(`${namePattern}:`, 'iy')

/** The name at `index`, if a colon follows it: `alt` for `alt: A cup`. */
export function wordAt(source: string, index: number): string | undefined {
  nameAndColon.lastIndex = index
  return nameAndColon.test(source) ? source.slice(index, nameAndColon.lastIndex - 1) : undefined
}
