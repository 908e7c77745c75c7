import {resolveSettings, type Settings} from 'kaku-language'
import type {Options} from 'kaku-markup'
import {type Kind, kindOf, optionsFor, readTree, suiteOptions} from 'kaku-markup/editor'
import type {Node, Root} from 'mdast'
import type {Position, Range} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'

/** A file that is open in the editor, with the options for its kind. */
export interface OpenFile {
  document: TextDocument
  options: Options
  settings: Settings
  kind: Kind
}

type Point = NonNullable<Node['position']>['start']

export async function openFileOf(document: TextDocument, given: Options): Promise<OpenFile> {
  const {uri, languageId} = document
  const kind =
    kindOf(uri.replace(/[?#].*/, '')) ??
    (languageId === 'kaku' ? 'kaku' : /mdx/.test(languageId) ? 'mdx' : 'markdown')
  const options = await optionsFor(kind, given)

  return {document, options, settings: resolveSettings(suiteOptions(options)), kind}
}

/** The tree of a file. MDX has none while it has a syntax error, which is often as one types. */
export function treeOf({document, options}: OpenFile): Root | undefined {
  try {
    return readTree(document.getText(), options).tree
  } catch {
    return undefined
  }
}

/** A place in the tree as a range. Both count UTF-16 code units, but the tree skips a byte-order mark. */
export function rangeOf({document}: OpenFile, place: Node['position'] | Point): Range {
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  const positionOf = ({line, column}: Point = {line: 1, column: 1}): Position => ({
    line: line - 1,
    character: column - (line === 1 && document.getText()[0] === '\ufeff' ? 0 : 1)
  })

  return {start: positionOf(start), end: positionOf(end)}
}

export function isBefore(left: Position, right: Position): boolean {
  return left.line < right.line || (left.line === right.line && left.character < right.character)
}
