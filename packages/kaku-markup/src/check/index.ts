import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {readTree} from '../document/tree.js'
import type {Options} from '../options.js'
import {tableLineIn, tableWarning} from '../page/tables.js'

/** Get the warnings for a document, as vfile messages. */
export function check(source: string, options?: Options | null): VFile['messages'] {
  const {tree, file} = readTree(source, options ?? {})

  // A site may well have GFM, unless we are told that it has not.
  if (options?.gfm === false) reportTables(tree, file)
  return file.messages
}

export function reportTables(tree: Root, file: VFile): undefined {
  const text = String(file)

  visit(tree, 'paragraph', ({position}) => {
    const row =
      position?.start.offset === undefined
        ? -1
        : tableLineIn(text.slice(position.start.offset, position.end.offset))
    if (!position || row < 0) return

    const {line, column} = position.start
    file.message(tableWarning.reason, {
      place: {line: line + row, column},
      ruleId: tableWarning.ruleId,
      source: 'kaku'
    })
  })
}
