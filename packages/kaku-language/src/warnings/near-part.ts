const fewBrackets = /(?:[^(（[]*[(（[]){0,12}[^(（[]*/y

/** The text from an index on, over a few further brackets. Reading no further keeps a row of tags linear. */
export function nearPart(text: string, from: number): string {
  fewBrackets.lastIndex = from
  return fewBrackets.exec(text)?.[0] ?? ''
}
