import type {Reading} from 'kaku-language'
import type {Code, Effects, Point, TokenizeContext} from 'micromark-util-types'
import type {TokenReading} from '../tokens.js'

/** Notes where the characters of a reading are, while they are consumed. */
export interface Tracker {
  result: TokenReading
  /** Call it before consuming the code at an index. */
  pass(index: number, code: Code): void
  /** In a long form: indices now count from `offset`. With none, the line is hidden and has no warnings. */
  startLine(offset: number | undefined): void
}

/** Enter the token of a tag or aside, or of an opener that stays text. */
export function enterReading(
  context: TokenizeContext,
  effects: Effects,
  reading: Reading
): Tracker {
  const type = reading.pieces.length === 0 ? 'kakuRefused' : reading.tag ? 'kakuTag' : 'kakuAside'
  const token = effects.enter(type)
  // Pairs of an index and its point, noted after each line ending and tab. Between two of them, a point moves by one for each index.
  const marks: Array<[number, Point]> = [[reading.start, token.start]]
  let offset: number | undefined = 0
  let inStep = true

  token._kaku = {reading, token, locate: locator(marks)}

  return {
    result: token._kaku,
    pass(index, code) {
      if (!inStep && offset !== undefined) marks.push([offset + index, context.now()])
      inStep = Number(code) > 0
    },
    startLine(start) {
      offset = start
      inStep = false
    }
  }
}

function locator(marks: Array<[number, Point]>): TokenReading['locate'] {
  return (index) => {
    const [from, point] = marks.findLast(([start]) => start <= index) as [number, Point]
    return {...point, column: point.column + index - from, offset: point.offset + index - from}
  }
}
