// The name of a tag or key, and its colon, as people type them:
//
//   name  ::= letter { letter | digit | '-' }
//   label ::= { mark } name { mark } { space } ( ':' | '：' )
//
// A mark is an invisible character, such as those that editors for Arabic and Hebrew put around Latin text.

/**
 * The source of a regular expression for the name of a tag, key or flag. A name is declared in lower
 * case. Add the flag `i` to match one as it may be typed.
 */
export const namePattern: string = '[a-z][a-z\\d-]*'

/** The marks of direction, the zero-width space and the word joiner. */
export const marks: string =
  '\u061c\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069'

/** The source of a pattern for the marks that may stand in one place. */
export const marksPattern: string = `[${marks}]{0,9}`

/** The source of a pattern for a label. It captures the name, and the space before the colon. */
export const labelPattern: string = String.raw`${marksPattern}(${namePattern})${marksPattern}((?:[^\S\n]|\0){0,9})[:：]`

const label = new RegExp(labelPattern, 'iy')
const anyMarks = new RegExp(`[${marks}]+`, 'g')

/** A name with its colon. */
export interface Label {
  /** As it was typed, in any letter case. */
  name: string
  /** The index after the colon. */
  end: number
  /** Whether a space stands before the colon, as in French. */
  isSpaced: boolean
}

/** The label that starts at `index`: `Alt :` in `Alt : A cup`. */
export function labelAt(source: string, index: number): Label | undefined {
  label.lastIndex = index
  const match = label.exec(source)
  return match ? {name: match[1] as string, end: label.lastIndex, isSpaced: !!match[2]} : undefined
}

/** Whether there is an invisible mark at `index`. */
export function isMark(source: string, index: number): boolean {
  return source.charCodeAt(index) > 0x600 && marks.includes(source.charAt(index))
}

/** The first index from `start` that has no mark. */
export function skipMarks(source: string, start: number): number {
  let index = start
  while (isMark(source, index)) index++
  return index
}

export function withoutMarks(text: string): string {
  return text.replace(anyMarks, '')
}
