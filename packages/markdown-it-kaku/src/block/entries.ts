import {describeTask, endsEntry, outline, readEntry, readTask, type Settings} from 'kaku-language'
import {pushInline} from '../element.js'
import type {BlockRule, BlockState, MarkdownIt, Token} from '../host.js'
import {endsParagraph, firstCode, indentOf, lineAt, pushText} from './lines.js'

/** An entry or a task that starts on a line. */
interface Item {
  textStart: number
  push(text: string, map: [number, number]): void
}

type Read = (state: BlockState, line: number) => Item | undefined

const questionMark = 63
const leftSquareBracket = 91

/** `? term : definition`. */
export function definitionList(settings: Settings): BlockRule {
  return listRule('kaku_definition_list', 'dl', questionMark, settings, (state, line) => {
    const source = lineAt(state, line)
    const entry = readEntry(outline(source, settings))

    return (
      entry && {
        textStart: entry.textStart,
        push(text, map) {
          pushAround(
            state,
            'kaku_definition_term',
            'dt',
            source.slice(entry.termStart, entry.termEnd),
            [line, line + 1]
          )
          pushAround(state, 'kaku_definition_description', 'dd', text, map)
        }
      }
    )
  })
}

/** `[x] text`. */
export function taskList(settings: Settings): BlockRule {
  return listRule('kaku_task_list', 'ul', leftSquareBracket, settings, (state, line) => {
    const task = readTask(lineAt(state, line))
    if (!task) return undefined

    const last = state.tokens.at(-1)
    const startsItem = last?.type === 'list_item_open' && last.map?.[0] === line
    // `- [x] text` is GFM's, when that is on.
    if (startsItem && /^(?:open|completed)$/.test(task.state) && hasCheckboxes(state.md))
      return undefined

    return {
      textStart: task.textStart,
      push(text, map) {
        const {tagName, children} = describeTask(task.state, settings.labels)
        const mark: Array<Token> = []

        // The text comes last, and the host adds its tokens to these.
        for (const child of children)
          pushInline(mark, state.Token, child, new Map(), () => undefined)
        pushAround(state, 'kaku_task', tagName, text, map, mark)
      }
    }
  })
}

/** A rule for items that make one list, also over blank lines. */
function listRule(
  name: string,
  tag: string,
  marker: number,
  settings: Settings,
  read: Read
): BlockRule {
  const isCode = (state: BlockState, line: number): boolean =>
    settings.dialect === 'mixed' && indentOf(state, line) > 3
  const itemAt: Read = (state, line) =>
    firstCode(state, line) === marker && !isCode(state, line) ? read(state, line) : undefined

  return (state, startLine, endLine, silent) => {
    let item = itemAt(state, startLine)
    if (!item || silent) return !!item

    const list = state.push(`${name}_open`, tag, 1)

    for (let line = startLine; item; ) {
      let end = line + 1
      while (end < endLine && continues(state, end, endLine)) end++

      const rest =
        end > line + 1 ? `\n${state.getLines(line + 1, end, state.blkIndent, false)}` : ''
      item.push(
        (lineAt(state, line).slice(item.textStart) + rest).replace(/(?<![ \t])[ \t]+$/, ''),
        [line, end]
      )
      state.line = end
      line = state.skipEmptyLines(end)
      item = line < endLine && indentOf(state, line) >= 0 ? itemAt(state, line) : undefined
    }

    list.map = [startLine, state.line]
    state.push(`${name}_close`, tag, -1)
    return true
  }

  function continues(state: BlockState, line: number, endLine: number): boolean {
    if (state.isEmpty(line)) return false
    if (isCode(state, line)) return true

    const source = lineAt(state, line)
    if (/^[(<{]/.test(source) && endsEntry(outline(source, settings))) return false
    // A quote has tried its lazy lines already.
    return (state.sCount[line] as number) < 0 || !endsParagraph(state, line, endLine)
  }
}

function pushAround(
  state: BlockState,
  name: string,
  tag: string,
  text: string,
  map: [number, number],
  children?: Array<Token>
): void {
  state.push(`${name}_open`, tag, 1).map = map
  pushText(state, text, map, children)
  state.push(`${name}_close`, tag, -1)
}

function hasCheckboxes({core}: MarkdownIt): boolean {
  return core.ruler.__rules__.some(
    ({name, enabled}) => enabled && /checkbox|task.?list/i.test(name)
  )
}
