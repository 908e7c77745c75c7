/** Whether emphasis, with its markers, is the `kaku` dialect's `*strong*`. `***text***` is not. */
export function isStrong(source: string): boolean {
  return source[0] === '*' && !(source.startsWith('***') && source.endsWith('***'))
}

/** Whether `size` tildes between these character codes are a range, and strike nothing. */
export function isRange(before: number, size: number, after: number): boolean {
  return size === 1 && isDigit(before) && isDigit(after)
}

function isDigit(code: number): boolean {
  return code > 47 && code < 58
}
