// Transformers that feed an mdast tree to `page/`.
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {fileOf} from '../../document/origin.js'
import type {PageWarning} from '../../page/hooks.js'
import {escapedHtmlWarning, shownAsText} from '../../page/raw-html.js'
import {tableWarning} from '../../page/tables.js'

/** Warn about each paragraph that would be a table with GFM. */
export function reportTables(tree: Root, file: VFile): undefined {
  const text = String(file)

  visit(tree, 'paragraph', ({position}) => {
    // A node of an included file has no offsets.
    if (position?.start.offset === undefined) return
    const {line, column, offset} = position.start
    warn(file, tableWarning(text.slice(offset, position.end.offset), line, column))
  })
}

/** Turn raw HTML into text, and warn once. */
export function escapeHtml(tree: Root, file: VFile): undefined {
  const places: Array<{line: number; column: number; file: string | undefined}> = []

  visit(tree, 'html', (node) => {
    Object.assign(node, {type: 'text', value: shownAsText(node.value)})
    if (node.value && node.position) places.push({...node.position.start, file: fileOf(node)})
  })

  if (places[0]) warn(file, {...places[0], ...escapedHtmlWarning(places[0], places.length)})
}

function warn(file: VFile, warning: PageWarning | undefined): void {
  if (!warning) return
  const {reason, ruleId, line, column, file: path = file.path} = warning
  file.message(reason, {place: {line, column}, ruleId, source: 'kaku'}).file = path
}
