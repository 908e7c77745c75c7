import {outline, readEntryPart, type Settings} from 'kaku-language'
import type {BlockRule} from '../host.js'
import {warn} from '../warnings.js'
import {lineAt, listMarker, pushText} from './lines.js'

/** The host drops what is nested deeper than its `maxNesting`. This keeps it as text, and says so. */
export function nestingLimit(settings: Settings): BlockRule {
  return (state, line) => {
    const {maxNesting = 100} = state.md.options
    if (state.level + 3 < maxNesting) return false

    const text = lineAt(state, line)
    const isHead = readEntryPart(outline(text, settings), false)?.type === 'head'
    const levels = text[0] === '>' ? 1 : listMarker.test(text) ? 2 : isHead ? 3 : 0
    if (state.level + levels < maxNesting) return false

    const reason = `This is nested deeper than the parser's limit of ${maxNesting} levels, and stays text; move it outwards`

    warn(state, {text, line}, 0, {ruleId: 'nesting-limit', reason})

    state.line = line + 1
    state.push('paragraph_open', 'p', 1).map = [line, line + 1]
    pushText(state, text.trimEnd(), [line, line + 1])
    state.push('paragraph_close', 'p', -1)
    return true
  }
}
