// The delimiters that Kaku reads in its own way. The host pairs them.
//
//   strong        ::= '*' text '*'                      (only in the `kaku` dialect)
//   strikethrough ::= '~' text '~' | '~~' text '~~'     (but `1~2` is a range)

/**
 * Whether emphasis is the `kaku` dialect's `*strong*`. The outer pair of `***text***` is not.
 *
 * @param source The emphasis with its markers.
 */
export function isStrong(source: string): boolean {
  return source[0] === '*' && !(source.startsWith('***') && source.endsWith('***'))
}

/** What a run of tildes can do. */
export interface Tildes {
  opens: boolean
  closes: boolean
}

/**
 * Read a run of tildes.
 *
 * @param before The code of the character before it. Any below 32 stands for the edge of the text.
 * @param size How many tildes it has.
 * @param after The code of the character after it.
 * @returns Nothing if they are text: more than two, or a range.
 */
export function readTildes(before: number, size: number, after: number): Tildes | undefined {
  const [left, right] = [classOf(before), classOf(after)]
  if (size > 2 || (size === 1 && left === 'digit' && right === 'digit')) return undefined
  return {opens: flanks(right, left), closes: flanks(left, right)}
}

/** CommonMark's rule for a run that is left-flanking or right-flanking. */
function flanks(inside: string, outside: string): boolean {
  return inside === 'sign' ? outside === 'sign' || outside === 'space' : inside !== 'space'
}

function classOf(code: number): string {
  const character = String.fromCharCode(code)
  if (code < 32 || /\s/.test(character)) return 'space'
  if (/\d/.test(character)) return 'digit'
  return /[\p{P}\p{S}]/u.test(character) ? 'sign' : 'letter'
}
