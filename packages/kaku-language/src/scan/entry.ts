import {taskMarks} from '../element/constructs.js'
import type {TaskState} from '../types.js'
import {isAsideMarker, opensAside} from './aside.js'
import {isSpace, type Outline, partner, skipSpace, trimSpace} from './outline.js'
import {readTag, tagAt} from './tag.js'

/** Where the parts of `? term : definition` are in its line. */
export interface Entry {
  termStart: number
  termEnd: number
  colon: number
  textStart: number
}

export interface Task {
  state: TaskState
  textStart: number
}

const taskStates = Object.keys(taskMarks) as Array<TaskState>

/** Read a line as the start of an entry of a definition list. */
export function readEntry(line: Outline): Entry | undefined {
  const {source} = line
  const colon = findSeparator(line)
  if (colon < 0) return undefined

  const termStart = skipSpace(source, 1)
  const termEnd = trimSpace(source, termStart, colon)
  return {termStart, termEnd, colon, textStart: skipSpace(source, colon + 1)}
}

/** Read a line as the start of a task. */
export function readTask(line: string): Task | undefined {
  const state = taskStates.find((name) => line.startsWith(taskMarks[name]))
  const textStart = skipSpace(line, 3)
  return state && textStart > 3 && textStart < line.length ? {state, textStart} : undefined
}

/** Whether a line starts an aside or a block tag. They are read as text, so a host cannot tell. */
export function endsEntry(line: Outline): boolean {
  if (isAsideMarker(line, 0)) return opensAside(line, 0)

  const reading = readTag(line, 0, {depth: 0, inLink: false, startsLine: true})
  return !!(reading?.description ?? reading?.tag)?.block
}

function findSeparator(outline: Outline): number {
  const {source, next, settings} = outline
  const end = trimSpace(source, 0)
  let tight = -1
  let inWrappedTag = false

  if (!/^\?[ \t]/.test(source)) return -1

  const start = skipSpace(source, 1)

  for (let index = start; index < end - 1; index = next[index] as number) {
    if (tagAt(source, index, settings)) {
      const close = partner(outline, index)
      if (close < 0 && tight >= 0) break
      inWrappedTag ||= close < 0
      index = Math.max(index, close)
    } else if (index > start && source[index] === ':' && isSpace(source, index + 1)) {
      if (isSpace(source, index - 1)) return index
      if (tight < 0 && !inWrappedTag) tight = index
    }
  }

  return tight
}
