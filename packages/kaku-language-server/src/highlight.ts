import type {DocumentHighlight, Position} from 'vscode-languageserver'
import {nodesAround} from './cursor.js'
import {parse} from './parse.js'
import {rangeOf, type SourceFile, touches} from './source-file.js'

/** The opener and the closer of the long form that has the cursor on one of them. */
export function highlightsAt(
  file: SourceFile,
  position: Position
): Array<DocumentHighlight> | undefined {
  for (const node of nodesAround(file, parse(file).tree, position).reverse()) {
    const {start, end} = rangeOf(file, node.position)
    const text = 'long' in node ? file.document.getText({start, end}) : ''
    const opener = /^(?:\([\w-]+:(?=.*\)$)|<(?=.*>$)|\{(?=.*\}$))/s.exec(text)?.[0]
    const ranges = [
      {start, end: {...start, character: start.character + (opener?.length ?? 0)}},
      {start: {...end, character: end.character - 1}, end}
    ]
    const isClosed = !parse(file).warnings.some(
      ({ruleId, line}) => ruleId === 'unclosed-long-form' && line === start.line + 1
    )

    if (
      opener &&
      isClosed &&
      ranges.some((range) => touches(range, {start: position, end: position}))
    )
      return ranges.map((range) => ({range}))
  }

  return undefined
}
