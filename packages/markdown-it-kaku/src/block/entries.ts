// What definition lists and task lists share, and the latter. An item of either is a line with a marker, and the lines that continue it.
import {
  type ConstructType,
  continuesEntry,
  describeConstruct,
  readTask,
  type Settings,
  type TaskState
} from 'kaku-language'
import {constructNames, pushInline} from '../element.js'
import type {BlockRule, BlockState, Token} from '../host.js'
import {hasRule} from '../neighbours.js'
import {
  endsParagraph,
  firstVisibleCode,
  indentOf,
  lineAt,
  pushSide,
  pushText,
  startsItem
} from './lines.js'

type Lines = [start: number, end: number]

/** An entry or a task that starts on a line. */
export interface Item {
  /** Where its text starts in that line. Missing if it has none, and so no line continues it. */
  textStart?: number | undefined
  /** Whether it is only a further term, so that its entry has yet to come. */
  isTerm?: boolean
  /** Add its tokens, given all of its text. If it takes further lines, it moves `state.line` past them. */
  push(text: string, map: Lines): void
}

/** Where an item is looked for. `isAfterItem` is whether one ends on the line above. */
type Read = (
  state: BlockState,
  line: number,
  endLine: number,
  isAfterItem: boolean
) => Item | undefined

const leftSquareBracket = 91

/** `[x] text`. */
export function taskList(settings: Settings): BlockRule {
  return listRule('kakuTaskList', [leftSquareBracket], settings, (state, line) => {
    const task = readTask(lineAt(state, line))
    if (!task) return undefined

    // `- [x] text` is GFM's, when that is on.
    const mayBeGfm = task.state === 'open' || task.state === 'completed'
    if (mayBeGfm && startsItem(state, line) && hasRule(state.md.core.ruler, /checkbox|task.?list/i))
      return undefined

    return {
      textStart: task.textStart,
      push: (text, map) => pushConstruct(state, 'kakuTask', settings, map, text, task.state)
    }
  })
}

/** A rule for items that make one list, also over blank lines. */
export function listRule(
  type: ConstructType,
  markers: Array<number>,
  settings: Settings,
  read: Read
): BlockRule {
  const itemAt: Read = (state, line, endLine, isAfterItem) =>
    markers.includes(firstVisibleCode(state, line)) && !isCode(state, line, settings)
      ? read(state, line, endLine, isAfterItem)
      : undefined

  return (state, startLine, endLine, silent) => {
    let item = itemAt(state, startLine, endLine, false)
    if (!item || silent) return !!item

    const map: Lines = [startLine, startLine]
    const itemIn = (line: number, isAfterItem: boolean): Item | undefined =>
      line < endLine && indentOf(state, line) >= 0
        ? itemAt(state, line, endLine, isAfterItem)
        : undefined

    pushConstruct(state, type, settings, map, () => {
      for (let line = startLine; item; ) {
        const {textStart} = item
        let end = line + 1
        while (textStart && end < endLine && !itemIn(end, true) && continues(state, end, endLine))
          end++

        const rest =
          end > line + 1 ? `\n${state.getLines(line + 1, end, state.blkIndent, false)}` : ''
        const text = lineAt(state, line).slice(textStart) + rest

        state.line = end
        item.push(text.replace(/(?<![ \t])[ \t]+$/, ''), [line, end])
        map[1] = state.line
        line = state.skipEmptyLines(state.line)
        item = itemIn(line, !item.isTerm && !state.isEmpty(line - 1))
      }
    })
    return true
  }

  function continues(state: BlockState, line: number, endLine: number): boolean {
    return (
      continuesEntry(lineAt(state, line), isCode(state, line, settings), settings) ??
      // A block quote marks a lazy line with -1, once it has found that the line starts no block.
      ((state.sCount[line] as number) < 0 || !endsParagraph(state, line, endLine))
    )
  }
}

/** Whether a line is indented as far as code. */
export function isCode(
  state: BlockState & {kakuDepth?: number},
  line: number,
  {dialect, indent}: Settings
): boolean {
  return dialect === 'mixed' && !(indent && state.kakuDepth) && indentOf(state, line) > 3
}

/**
 * Add the tokens of a list or of a part of one, such as `kaku_task_open` for `kakuTask`.
 *
 * @param content Its text, or a function that adds its blocks.
 */
export function pushConstruct(
  state: BlockState,
  type: ConstructType,
  settings: Settings,
  map: Lines,
  content: string | (() => void),
  task?: TaskState
): void {
  const root = describeConstruct(type, settings, task)
  const named = {root, rootName: constructNames[type]}
  const before: Array<Token> = []

  pushSide(state, root, named, 1).map = map
  // The content comes last, so the host can add its tokens to those of a task's mark.
  pushInline(before, state.Token, root.children, named)
  if (typeof content === 'string') pushText(state, content, map, before)
  else content()
  pushSide(state, root, named, -1)
}
