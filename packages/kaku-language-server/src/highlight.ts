import {visit} from 'unist-util-visit'
import type {DocumentHighlight, Position} from 'vscode-languageserver'
import {parse} from './parse.js'
import {rangeOf, type SourceFile, touches} from './source-file.js'

/** The opener and the closer of the long form that has the cursor on one of them. */
export function highlightsAt(
  file: SourceFile,
  position: Position
): Array<DocumentHighlight> | undefined {
  const {document} = file
  const {tree, warnings} = parse(file)
  const unclosed = warnings.filter(({ruleId}) => ruleId === 'unclosed-long-form')
  const cursor = {start: position, end: position}
  let found: Array<DocumentHighlight> | undefined

  visit(tree, (node) => {
    const {start, end} = rangeOf(file, node.position)
    if (!('long' in node) || unclosed.some(({line}) => line === start.line + 1)) return

    const text = document.getText({start, end}).trimEnd()
    const pointAt = (index: number) => document.positionAt(document.offsetAt(start) + index)
    const opener = {start, end: pointAt(text.endsWith(')') ? text.search(/[:：]/) + 1 : 1)}
    const closer = {start: pointAt(text.length - 1), end: pointAt(text.length)}
    // Only white space can follow a closer on its line.
    const fromCloser = {...closer, end: {...closer.end, character: Number.POSITIVE_INFINITY}}

    if (touches(opener, cursor) || touches(fromCloser, cursor))
      found = [{range: opener}, {range: closer}]
  })

  return found
}
