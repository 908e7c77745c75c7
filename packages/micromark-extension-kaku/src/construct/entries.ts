// Definition lists and task lists. An item of either is a line with a marker, and the lines that continue it.

import {
  type Entry,
  type Outline,
  readEntryPart,
  readTask,
  type Settings,
  type TaskState
} from 'kaku-language'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {leftSquareBracket} from '../codes.js'
import {hasConstruct} from '../neighbours.js'
import {resolveToEntry} from '../resolve/entries.js'
import {scopeOf} from '../scope.js'
import {entryNotesOf, isAfterEntry} from './entry-notes.js'
import {factoryEntryText} from './entry-text.js'
import {expectLazyLines, withLine} from './lookahead.js'
import {factoryPieces, type TokenPiece} from './pieces.js'

/** Gives the pieces of a line up to its text, or nothing if the line starts no item. */
type ReadItem = (line: Outline, context: TokenizeContext) => Array<TokenPiece> | undefined

/** `? term : definition`. */
export function definitionList(settings: Settings): Construct {
  return list('kakuDefinitionList', settings, (line, context) => {
    const part = readEntryPart(line, isAfterEntry(context))
    if (!part || part.type === 'head') return undefined

    // `longDefinition` has run first. It has taken any `? term :` with blocks under it, and has noted whether a lone `? term` is in a list.
    const counts = part.type !== 'term' || entryNotesOf(context).counts.get(context.now().line)
    return counts ? piecesOfEntry(part) : undefined
  })
}

/** The pieces of a line of a definition list, up to the text of its definition. */
export function piecesOfEntry(entry: Entry): Array<TokenPiece> {
  const {markerEnd, termStart, termEnd, colon, textStart} = entry
  const pieces: Array<TokenPiece> = [{type: 'marker', start: 0, end: markerEnd, clean: '?'}]

  if (termEnd > termStart)
    pieces.push({type: 'markup', start: termStart, end: termEnd, parent: 'kakuDefinitionTerm'})
  if (colon > 0) pieces.push({type: 'marker', start: colon, end: colon + 1, clean: ':'})
  return [...pieces, {type: 'space', start: colon > 0 ? colon + 1 : termEnd, end: textStart}]
}

/** `[x] text`. */
export function taskList(settings: Settings): Construct {
  return list('kakuTaskList', settings, ({source}, context) => {
    const task = readTask(source)
    if (!task || isGfmCheckbox(context, task.state)) return undefined

    return [
      {type: 'marker', start: 0, end: 3},
      {type: 'space', start: 3, end: task.textStart}
    ]
  })
}

/** Notes each list item that starts with `[`, and never matches. A flow tokenizer does not know its container. */
export const itemStart: Construct = {
  tokenize(_effects, _ok, nok) {
    if (this.events.at(-1)?.[1].type === 'listItemPrefix')
      scopeOf(this.parser).itemStarts.add(this.now().offset)
    return nok
  }
}

/** Whether a task is `- [x] text` or `- [ ] text`, which are GFM's when that is on. */
function isGfmCheckbox({parser, now}: TokenizeContext, state: TaskState): boolean {
  return (
    (state === 'open' || state === 'completed') &&
    scopeOf(parser).itemStarts.has(now().offset) &&
    hasConstruct(parser, 'text', leftSquareBracket, 'tasklistCheck')
  )
}

/** A construct that reads one item, as a list of its own. */
function list(
  name: 'kakuDefinitionList' | 'kakuTaskList',
  settings: Settings,
  read: ReadItem
): Construct {
  // The token of a task includes its mark. That of a definition starts after the colon.
  const item = name === 'kakuTaskList' ? 'kakuTask' : 'kakuDefinitionDescription'

  return {name, tokenize, resolveTo: resolveToEntry}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const text = factoryEntryText(this, effects, afterText, settings)
    const notes = entryNotesOf(this)

    return withLine(this, effects, settings, (line) => {
      const pieces = read(line, this)
      if (!pieces || this.interrupt) return pieces ? ok : nok

      expectLazyLines(this)
      effects.enter(name, {_container: true})
      if (item === 'kakuTask') effects.enter(item)
      return factoryPieces(this, effects, beforeText, pieces, 0)
    })

    function beforeText(code: Code): State | undefined {
      // A further term has no text.
      if (code === null || markdownLineEnding(code)) return after(code)

      notes.inDefinition = item !== 'kakuTask'
      if (notes.inDefinition) effects.enter(item)
      return text(code)
    }

    function afterText(code: Code): State | undefined {
      notes.inDefinition = false
      effects.exit(item)
      return after(code)
    }

    function after(code: Code): State | undefined {
      effects.exit(name)
      return ok(code)
    }
  }
}
