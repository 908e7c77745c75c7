// Transformers that feed an mdast tree to `html/`.
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {escapedHtmlWarning, shownAsText} from '../../html/raw-html.js'
import {fileOf} from '../../parse/origin.js'

/** Turn raw HTML into text, and warn once. */
export function escapeHtml(tree: Root, file: VFile): undefined {
  const places: Array<{line: number; column: number; file: string | undefined}> = []

  visit(tree, 'html', (node) => {
    Object.assign(node, {type: 'text', value: shownAsText(node.value)})
    if (node.value && node.position) places.push({...node.position.start, file: fileOf(node)})
  })

  const [first] = places
  if (!first) return

  const {reason, ruleId, line, column} = escapedHtmlWarning(first, places.length)
  file.message(reason, {place: {line, column}, ruleId, source: 'kaku'}).file =
    first.file ?? file.path
}
