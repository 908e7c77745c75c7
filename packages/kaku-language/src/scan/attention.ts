/** Whether emphasis, with its markers, is the `kaku` dialect's `*strong*`. `***text***` is not. */
export function isStrong(source: string): boolean {
  return source[0] === '*' && !(source.startsWith('***') && source.endsWith('***'))
}

/** What a run of tildes can do. */
export interface Tildes {
  opens: boolean
  closes: boolean
}

/**
 * Read `size` tildes between two character codes. `0` is the edge of a text, and so is any code below 32.
 *
 * @returns Nothing if they are text: more than two, or a range.
 */
export function readTildes(before: number, size: number, after: number): Tildes | undefined {
  const [left, right] = [kindOf(before), kindOf(after)]
  if (size > 2 || (size === 1 && left === 'digit' && right === 'digit')) return undefined
  return {opens: flanks(right, left), closes: flanks(left, right)}
}

function flanks(inside: string, outside: string): boolean {
  return inside === 'sign' ? outside === 'sign' || outside === 'space' : inside !== 'space'
}

function kindOf(code: number): string {
  const character = code > 31 ? String.fromCharCode(code) : ' '
  return /\s/.test(character)
    ? 'space'
    : /\d/.test(character)
      ? 'digit'
      : /[\p{P}\p{S}]/u.test(character)
        ? 'sign'
        : 'letter'
}
