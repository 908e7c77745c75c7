// Definition lists and task lists. An item of either is a line with a marker, and the lines that continue it.
import {
  type ConstructType,
  continuesEntry,
  describeConstruct,
  outline,
  readEntry,
  readTask,
  type Settings,
  type TaskState
} from 'kaku-language'
import {constructNames, pushInline} from '../element.js'
import type {BlockRule, BlockState, MarkdownIt, Token} from '../host.js'
import {
  endsParagraph,
  firstCode,
  indentOf,
  lineAt,
  pushSide,
  pushText,
  startsItem
} from './lines.js'

type Lines = [start: number, end: number]

/** An entry or a task that starts on a line. */
interface Item {
  /** Where its text starts in that line. */
  textStart: number
  /** Add its tokens, given all of its text. */
  push(text: string, map: Lines): void
}

type Read = (state: BlockState, line: number) => Item | undefined

const questionMark = 63
const leftSquareBracket = 91

/** `? term : definition`. */
export function definitionList(settings: Settings): BlockRule {
  return listRule('kakuDefinitionList', questionMark, settings, (state, line) => {
    const source = lineAt(state, line)
    const entry = readEntry(outline(source, settings))

    return (
      entry && {
        textStart: entry.textStart,
        push(text, map) {
          const term = source.slice(entry.termStart, entry.termEnd)
          pushConstruct(state, 'kakuDefinitionTerm', settings, [line, line + 1], term)
          pushConstruct(state, 'kakuDefinitionDescription', settings, map, text)
        }
      }
    )
  })
}

/** `[x] text`. */
export function taskList(settings: Settings): BlockRule {
  return listRule('kakuTaskList', leftSquareBracket, settings, (state, line) => {
    const task = readTask(lineAt(state, line))
    if (!task) return undefined

    // `- [x] text` is GFM's, when that is on.
    const mayBeGfm = task.state === 'open' || task.state === 'completed'
    if (mayBeGfm && startsItem(state, line) && hasCheckboxes(state.md)) return undefined

    return {
      textStart: task.textStart,
      push: (text, map) => pushConstruct(state, 'kakuTask', settings, map, text, task.state)
    }
  })
}

/** A rule for items that make one list, also over blank lines. */
function listRule(type: ConstructType, marker: number, settings: Settings, read: Read): BlockRule {
  const isCode = (state: BlockState, line: number): boolean =>
    settings.dialect === 'mixed' && indentOf(state, line) > 3
  const itemAt: Read = (state, line) =>
    firstCode(state, line) === marker && !isCode(state, line) ? read(state, line) : undefined

  return (state, startLine, endLine, silent) => {
    let item = itemAt(state, startLine)
    if (!item || silent) return !!item

    const map: Lines = [startLine, startLine]

    pushConstruct(state, type, settings, map, () => {
      for (let line = startLine; item; ) {
        let end = line + 1
        while (end < endLine && continues(state, end, endLine)) end++

        const rest =
          end > line + 1 ? `\n${state.getLines(line + 1, end, state.blkIndent, false)}` : ''
        const text = lineAt(state, line).slice(item.textStart) + rest
        item.push(text.replace(/(?<![ \t])[ \t]+$/, ''), [line, end])
        state.line = map[1] = end
        line = state.skipEmptyLines(end)
        item = line < endLine && indentOf(state, line) >= 0 ? itemAt(state, line) : undefined
      }
    })
    return true
  }

  function continues(state: BlockState, line: number, endLine: number): boolean {
    return (
      continuesEntry(lineAt(state, line), isCode(state, line), settings) ??
      // A block quote marks a lazy line with -1, once it has found that the line starts no block.
      ((state.sCount[line] as number) < 0 || !endsParagraph(state, line, endLine))
    )
  }
}

/**
 * Add the tokens of a list or of a part of one, such as `kaku_task_open` for `kakuTask`.
 *
 * @param content Its text, or a function that adds its blocks.
 */
function pushConstruct(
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

/** Whether a plugin reads GFM's checkboxes. Only the name of its rule tells. */
function hasCheckboxes({core}: MarkdownIt): boolean {
  return core.ruler.__rules__.some(
    ({name, enabled}) => enabled && /checkbox|task.?list/i.test(name)
  )
}
