import {
  namePattern,
  type Settings,
  type Warning,
  warningsAt,
  warningsInHtml,
  warningsInProse,
  warningsOf
} from 'kaku-language'
import type {Nodes, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {kakuRole} from 'mdast-util-kaku'
import type {TokenReading} from 'micromark-extension-kaku'
import type {VFile} from 'vfile'
import {location} from 'vfile-location'

type Point = Pick<Token['start'], 'column' | 'line' | 'offset'>

interface Found {
  warning: Warning
  start: Point
  end: Point
}

// Warnings are found while parsing, where there is no file to put them on yet.
const foundByTree = new WeakMap<object, Array<Found>>()

/** An extension for mdast-util-from-markdown that keeps the warnings of each tree. */
export function collectWarnings(settings: Settings): Extension {
  return {enter: {kakuOpener: collect, kakuRefused: collect}}

  function collect(this: CompileContext, {_kaku}: Token): undefined {
    if (!_kaku) return
    const {reading, token, locate}: TokenReading = _kaku
    const tree = this.stack[0] as object

    for (const warning of warningsOf(reading, settings)) {
      const {start, end} = warning
      const found = foundByTree.get(tree) ?? []

      found.push({
        warning,
        start: plain(start === undefined ? token.start : locate(start)),
        end: plain(end === undefined ? token.end : locate(end))
      })
      foundByTree.set(tree, found)
    }
  }
}

/** Add a tree's warnings to its file, in the order of the source. */
export function reportWarnings(tree: Root, file: VFile, settings: Settings): undefined {
  // micromark's offsets start after a byte-order mark.
  const source = String(file).replace(/^\ufeff/, '')
  const found = [...(foundByTree.get(tree) ?? []), ...typosInText(tree, source, settings)]

  for (const {warning, start, end} of found.sort(
    (left, right) => left.start.offset - right.start.offset
  )) {
    const message = file.message(warning.reason, {
      place: {start, end},
      ruleId: warning.ruleId,
      source: 'kaku'
    })
    if (warning.expected === undefined) continue

    message.actual = source.slice(start.offset, end.offset)
    message.expected = [warning.expected]
  }
}

/** Find mistyped tags, such as `(lnik: /a text: A)`. They are text or HTML to the parser, and have no token. */
function typosInText(tree: Root, source: string, settings: Settings): Array<Found> {
  const opener = new RegExp(String.raw`\((?<!\\\()(?=${namePattern}\s?:(?!//))`, 'gi')
  const found: Array<Found> = []
  let points: ReturnType<typeof location> | undefined

  if (source.search(opener) >= 0 || source.includes('：')) walk(tree, source.length)
  return found

  /** @param limit The offset up to which a `)` could close a tag in `node`: the end of its paragraph. */
  function walk(node: Nodes, limit: number): void {
    const {start: {offset = 0} = {}, end: {offset: end = limit} = {}} = node.position ?? {}

    if (node.type === 'paragraph') add(warningsInProse(source.slice(offset, end), settings), offset)

    if ('children' in node) {
      const isText = /^(?:delete|emphasis|link|linkReference|paragraph|strong)$/.test(node.type)
      let textEnd = end

      for (let index = node.children.length - 1; index >= 0; index--) {
        const [child, next] = [node.children[index] as Nodes, node.children[index + 1]]
        if (!next || !shareParagraph(child, next)) textEnd = child.position?.end.offset ?? end
        walk(child, isText ? limit : child.type === 'paragraph' ? textEnd : end)
      }
    } else if (node.type === 'text' && node.value.includes('(')) {
      for (const {index} of source.slice(offset, end).matchAll(opener))
        add(warningsAt(source.slice(0, limit), offset + index, settings), 0)
    } else if (node.type === 'html') {
      // HTML in a line of text is one element's tag, which holds none of ours.
      add(warningsInHtml(source.slice(offset, end), settings), offset)
    }
  }

  function add(warnings: Array<Warning>, offset: number): void {
    for (const warning of warnings) {
      points ??= location(source)
      const [start, end] = [warning.start, warning.end].map((index) =>
        points?.toPoint(offset + Number(index))
      )
      if (start && end) found.push({warning, start: start as Point, end: end as Point})
    }
  }
}

/** Whether two siblings were one paragraph in the source, until a block tag split it. */
function shareParagraph(node: Nodes, next: Nodes): boolean {
  const isAdjacent = Number(next.position?.start.line) <= Number(node.position?.end.line) + 1
  return isAdjacent && [node, next].every(isFromParagraph)
}

function isFromParagraph(node: Nodes): boolean {
  const role = kakuRole(node)
  return role ? role !== 'list' && !('long' in node) : node.type === 'paragraph'
}

/** A point without the fields that micromark keeps for itself. */
function plain({line, column, offset}: Point): Point {
  return {line, column, offset}
}
