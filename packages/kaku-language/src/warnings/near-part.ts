const fewBrackets = /(?:[^(（[]*[(（[]){0,12}[^(（[]*/y

/**
 * The text from an index on, up to its thirteenth opening bracket. A mistyped tag is looked for only in this part,
 * or each opener of `(imgae: (imgae: (imgae: …` would read the whole rest of the paragraph.
 */
export function nearPart(text: string, from: number): string {
  fewBrackets.lastIndex = from
  return fewBrackets.exec(text)?.[0] ?? ''
}
