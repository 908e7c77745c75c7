// The lines that start an item of a definition list or a task list:
//
//   entry     ::= marker term separator text
//   marker    ::= { mark } ( '?' | '？' ) space
//   separator ::= space ':' space | ':' space | '：'
//   task      ::= ( '[ ]' | '[@]' | '[~]' | '[x]' ) space text
//
// The separator is the first colon with space on both sides, else the first with space after it, else the first
// full-width one. Colons in code spans, tags and links do not count. The text goes on over the lines that continue it.
import {taskMarks} from '../element/constructs.js'
import type {Settings, TaskState} from '../types.js'
import {isAsideMarker, opensAside} from './aside.js'
import {marksPattern, skipMarks} from './name.js'
import {tagAt} from './opener.js'
import {
  type Foreign,
  isSpace,
  linkTextEnd,
  type Outline,
  outline,
  partner,
  skipSpace,
  trimSpace
} from './outline.js'
import {readTag} from './tag.js'

/** Where the parts of `? term : definition` are in its line. */
export interface Entry {
  markerEnd: number
  termStart: number
  termEnd: number
  colon: number
  textStart: number
}

/** The state of `[x] text`, and where the text starts in its line. */
export interface Task {
  state: TaskState
  textStart: number
}

const taskStates = Object.keys(taskMarks) as Array<TaskState>
const marker = new RegExp(String.raw`^${marksPattern}[?？]${marksPattern}(?=\s)`)

/** Where the `?` that starts a line ends, or `0` if it has none. */
export function markerEndOf(line: string): number {
  return marker.exec(line)?.[0].length ?? 0
}

/**
 * Read a line as the start of an entry of a definition list.
 *
 * @param line Without its indentation and line ending.
 * @returns Nothing if it is no entry.
 */
export function readEntry(line: Outline): Entry | undefined {
  const {source} = line
  const markerEnd = markerEndOf(source)
  const termStart = skipSpace(source, markerEnd)
  const colon = markerEnd ? findSeparator(line, termStart) : -1
  if (colon < 0) return undefined

  const termEnd = trimSpace(source, termStart, colon)
  return {markerEnd, termStart, termEnd, colon, textStart: skipSpace(source, colon + 1)}
}

/**
 * Read a line as the start of a task.
 *
 * @param line Without its indentation and line ending.
 * @returns Nothing if it is no task.
 */
export function readTask(line: string): Task | undefined {
  const state = taskStates.find((name) => line.startsWith(taskMarks[name]))
  const textStart = skipSpace(line, 3)
  return state && textStart > 3 && textStart < line.length ? {state, textStart} : undefined
}

/**
 * Whether a line continues the text of the entry or task above it.
 *
 * @param line Without its indentation and line ending.
 * @param isCode Whether the line is indented as far as code, which cannot interrupt text.
 * @returns Nothing if the host decides: the line then continues the text unless it would end a paragraph.
 */
export function continuesEntry(
  line: string,
  isCode: boolean,
  settings: Settings,
  foreign?: Foreign
): boolean | undefined {
  if (!line || isCode) return !!line

  const mayEnd = '(<{'.includes(line.charAt(skipMarks(line, 0)))
  return mayEnd && endsEntry(outline(line, settings, foreign)) ? false : undefined
}

/**
 * Whether a line starts an aside or a block tag, and so ends the entry or task above it.
 * A host reads both as inline syntax, so its own rules would let the text run on.
 */
export function endsEntry(line: Outline): boolean {
  const open = skipMarks(line.source, 0)
  if (isAsideMarker(line, open)) return opensAside(line, open)

  const reading = readTag(line, open, {depth: 0, inLink: false, startsLine: true})
  return !!(reading?.description ?? reading?.tag)?.block
}

/** The index of an entry's colon, or `-1`. */
function findSeparator(line: Outline, start: number): number {
  const {source, next, settings} = line
  const end = trimSpace(source, 0)
  /** The first colon that has no space before it. */
  let tight = -1
  let wide = -1
  /** Whether a tag has opened that closes on a later line. The colons of its keys are no separators. */
  let inWrappedTag = false

  for (let index = start; index < end - 1; index = next[index] as number) {
    if (tagAt(source, index, settings)) {
      const close = partner(line, index)
      if (close < 0 && tight >= 0) break
      inWrappedTag ||= close < 0
      index = Math.max(index, close)
    } else if (source[index] === '[') {
      index = Math.max(index, linkTextEnd(line, index, end))
    } else if (index > start && source[index] === '：') {
      if (wide < 0 && !inWrappedTag) wide = index
    } else if (index > start && source[index] === ':' && isSpace(source, index + 1)) {
      if (isSpace(source, index - 1)) return index
      if (tight < 0 && !inWrappedTag) tight = index
    }
  }

  // "? これは何ですか。答え：お茶" has a sentence where a term would be.
  return tight >= 0 || wide < 0 || /[。！？]/.test(source.slice(start, wide)) ? tight : wide
}
