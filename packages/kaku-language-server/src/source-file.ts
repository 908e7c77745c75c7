import {fileURLToPath} from 'node:url'
import type {Settings} from 'kaku-language'
import type {Options} from 'kaku-markup'
import type {Kind} from 'kaku-markup/editor'
import type {Node} from 'mdast'
import type {Position, Range} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Folder} from './folders.js'

/** One version of a file, from the editor or from the disk. It never changes. */
export interface SourceFile {
  kind: Kind
  options: Options
  settings: Settings
  /** Its text with `\n` for every line ending. Positions are the same as in the editor. */
  document: TextDocument
  /** Its text as it is. */
  original: string
  /** Missing for a file that has never been saved. */
  path: string | undefined
  folder: Folder
}

export type Place = Node['position'] | Point
type Point = NonNullable<Node['position']>['start']

/** Make a function of a file compute its answer once for each version. */
export function perVersion<Result>(
  compute: (file: SourceFile) => Result
): (file: SourceFile) => Result {
  const results = new WeakMap<SourceFile, Result>()

  return (file) => {
    if (!results.has(file)) results.set(file, compute(file))
    return results.get(file) as Result
  }
}

/** The path of a `file:` URI. Nothing for any other. Editors spell a drive as `c%3A` or `C:`, and this as `C:`. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase())
  } catch {
    return undefined
  }
}

/** A place in the tree as a range. Both count UTF-16 code units, but the tree skips a byte-order mark. */
export function rangeOf({original}: SourceFile, place: Place): Range {
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  const positionOf = ({line, column}: Point = {line: 1, column: 1}): Position => ({
    line: line - 1,
    character: column - (line === 1 && original[0] === '\ufeff' ? 0 : 1)
  })

  return {start: positionOf(start), end: positionOf(end)}
}

export function isBefore(left: Position, right: Position): boolean {
  return left.line < right.line || (left.line === right.line && left.character < right.character)
}

/** Whether two ranges overlap or meet. */
export function touches(left: Range, right: Range): boolean {
  return !isBefore(left.end, right.start) && !isBefore(right.end, left.start)
}
