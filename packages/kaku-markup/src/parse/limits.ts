// What no document may do, since reading it would take minutes or end in a crash.
import {nestingLimit} from 'kaku-language'
import type {Construct, Extension} from 'micromark-util-types'

const deepest = 1000
/** How many characters the references of a document may repeat in all. */
const mostRepeated = 50_000_000

// A line of 1,000 markers such as `> - > -`, up to its last. A rule such as `- - - -` has none.
const containers = String.raw`^(?![-* \t]+$)[ \t]*(?:>[ \t]*|(?:[-+*]|\d{1,9}[.)])[ \t]+){${deepest - 1}}(?=>|(?:[-+*]|\d{1,9}[.)])[ \t])`
// A run of 2,000 `*` or `_`, since two of them make one level of strong.
const emphasis = String.raw`(?<![*_])(?=[*_]{${deepest * 2},}[^\s*_])`
const deepPlace = new RegExp(`${containers}|${emphasis}`, 'gm')
const indentedMarker = /^[ \t]*(?=(?:[-+*?]|\d{1,9}[.)])[ \t])/gm
/** In lists that nest by indentation past the limit, the parser stops at this level. To reach the limit would take it a minute. */
const earlyLevel = 8

/** Matches a line that may open a long form, which is captured, or what may close one. */
const longFormEdge = /^[ \t>]*([<{][ \t]*|\([\w-]+ ?[:：][^)\n]*)$|^[ \t>]*[>}][ \t]*$|\)/gm

const definition = /^[ \t>]*\[([^[\]]{1,999})]:.*(?:\n(?![ \t>]*(?:\[|$)).*){0,2}/gm
const label = /\[([^[\]]{1,999})](?![:(])/g

/** Where a parser gives up, and where the marker stands that would open the level at the limit. */
type DeepPlace = [stop: number, marker: number]

/** Throw if a line of the text looks nested past the limit. It reads no syntax, so code counts too. */
export function expectShallow(text: string): void {
  const [place] = deepPlaces(text)
  if (place) throw tooDeep(text, place[1])
}

/** Extensions that make micromark throw where a text is nested past the limit. Code does not count. */
export function depthGuard(text: string): Array<Extension> {
  const offsets = new Map(deepPlaces(text))
  const guard: Construct = {
    tokenize(_effects, _ok, nok) {
      const marker = offsets.get(this.now().offset)
      if (marker !== undefined) throw tooDeep(text, marker)
      return nok
    }
  }
  const guards = Object.fromEntries(
    [...offsets].map(([offset]) => [text.charCodeAt(offset), guard])
  )

  const extensions = offsets.size > 0 ? [{document: guards, text: guards}] : []
  return [...extensions, ...longFormGuard(text)]
}

/** Each level of long forms reads the lines in it again, so a thousand that never close take seconds. */
function longFormGuard(text: string): Array<Extension> {
  const marker = openerLines(text).find(({depth}) => depth === deepest)?.offset
  if (marker === undefined) return []

  const guard: Construct = {
    tokenize(_effects, _ok, nok) {
      if (this.parser._kakuScope?.depth === nestingLimit) throw tooDeep(text, marker)
      return nok
    }
  }

  return [{flow: Object.fromEntries([...'(<{'].map((sign) => [sign.charCodeAt(0), guard]))}]
}

/** Each line that looks like the opener of a long form, with the level that it would open. */
export function openerLines(text: string): Array<{offset: number; depth: number}> {
  const openers: Array<{offset: number; depth: number}> = []
  let depth = 0

  for (const {0: line, 1: opener, index} of text.matchAll(longFormEdge)) {
    depth = opener ? depth + 1 : Math.max(depth - 1, 0)
    if (opener) openers.push({offset: index + line.length - opener.length, depth})
  }

  return openers
}

/** Do some work on a document. If its nesting overflows the stack, throw an error that says so. */
export function withinStack<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    // Firefox says "too much recursion".
    if (!/call stack|too much recursion/i.test(`${cause}`)) throw cause
    throw new Error(
      `nested too deep for the stack, which sets the limit at about 1,000 levels; ${flatten}`,
      {cause}
    )
  }
}

/** Throw if references such as `[a]` repeat a long definition so often that the HTML would be huge. */
export function expectFewRepeats(text: string): void {
  // At worst, half of a text is one URL, and the rest is references of three characters.
  if (text.length ** 2 / 12 < mostRepeated || !text.includes(']:')) return

  const sizes = new Map<string, number>()
  const identifierOf = (typed: string): string => typed.replace(/[\s>]+/g, '').toLowerCase()
  let repeated = 0

  for (const [whole, typed = ''] of text.matchAll(definition)) {
    // A footnote is written once, however often it is called.
    if (typed[0] !== '^' && !sizes.has(identifierOf(typed)))
      sizes.set(identifierOf(typed), whole.length)
  }

  for (const [, typed = ''] of text.matchAll(label)) repeated += sizes.get(identifierOf(typed)) ?? 0

  if (repeated > Math.max(mostRepeated, text.length * 10)) {
    throw new Error(
      `its references repeat ${Math.round(repeated / 1e6)} MB of URLs and titles, and the limit is ${mostRepeated / 1e6} MB; shorten their definitions, or use fewer`
    )
  }
}

const flatten = 'flatten its quotes, lists, long forms or emphasis'

function tooDeep(text: string, offset: number): Error {
  const line = text.slice(0, offset).split(/\r\n?|\n/).length
  return new Error(`line ${line} is nested too deep: the limit is 1,000 levels; ${flatten}`)
}

function deepPlaces(text: string): Array<DeepPlace> {
  if (text.split('\n').every(({length}) => length < deepest)) return []

  const markers = [...text.matchAll(deepPlace)].map(({index, 0: before}) => index + before.length)
  return [...markers.map((marker): DeepPlace => [marker, marker]), ...staircases(text)]
}

/** Items or definitions of which each is indented under the one before, up to the limit. */
function staircases(text: string): Array<DeepPlace> {
  const places: Array<DeepPlace> = []
  const steps: Array<{column: number; marker: number}> = []

  for (const {index, 0: indent} of text.matchAll(indentedMarker)) {
    const column = indent.replaceAll('\t', '    ').length
    const marker = index + indent.length

    while (Number(steps.at(-1)?.column) > column - 2) steps.pop()
    if (steps.push({column, marker}) === deepest)
      places.push([steps[earlyLevel]?.marker as number, marker])
  }

  return places
}
