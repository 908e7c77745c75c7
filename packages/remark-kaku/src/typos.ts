// Mistakes that have no token, such as `(lnik: /a text: A)`. The language finds the places in the source,
// and the tree tells which of them are text, and where their paragraphs end.
import {
  findOpeners,
  lastAtMost,
  type Settings,
  type Warning,
  warningsAt,
  warningsInHtml
} from 'kaku-language'
import type {Nodes, Parents, Root} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'

interface Range {
  start: number
  end: number
}

/** The nodes whose children are a part of a paragraph, so that a tag can span several of them. A heading, a cell or a tag's value is a text apart. */
const inParagraph: ReadonlyArray<Nodes['type']> = [
  'delete',
  'emphasis',
  'link',
  'linkReference',
  'paragraph',
  'strong'
]

/**
 * @param read The offsets of the openers that the parser has read.
 * @returns Warnings whose indices are offsets in `source`.
 */
export function typosInText(
  tree: Root,
  source: string,
  read: Set<number>,
  settings: Settings
): Array<Warning> {
  const found: Array<Warning> = []
  const places = findOpeners(source, settings).filter((open) => !read.has(open))

  if (places.length > 0) walk(tree, {start: 0, end: source.length})
  return found

  /**
   * Go down to each node that holds one of the places, and ask the language about it.
   *
   * @param block The paragraph, heading or cell that `parent` is in, if it is in one.
   * @param isLong Whether `parent` is a long form, or a part of one.
   */
  function walk(parent: Parents, block: Range, isLong = false): void {
    const {children} = parent
    const isSpan =
      inParagraph.includes(parent.type) && !(parent.type === 'link' && parent.data?.kaku)
    const hasBlocks = !isSpan && hasBlockChildren(parent)
    const hasValues = !isSpan && !hasBlocks && parent.type !== 'heading'
    const texts = isSpan ? [] : rangesOf(children, hasBlocks ? shareParagraph : shareValue)

    for (const [index, node] of children.entries()) {
      if (isAutolinked(node)) {
        if (!isAutolinked(children[index - 1]))
          checkText(gapAt(parent, index), isSpan ? block : rangeOf(parent), false)
        continue
      }

      // A generated node may have no position, and yet hold text.
      const range = node.position ? rangeOf(node) : block
      const {start, end} = range
      const around = texts[index] ?? block
      if (placesIn(range).length === 0) continue

      // The text of `(link: /a)` is its address, where nothing is markup.
      if (node.type === 'link' && node.data?.kaku?.textless) continue

      if (node.type === 'link' || node.type === 'linkReference') walkLink(node, around)
      else if ('children' in node)
        walk(node, around, 'long' in node || (isLong && node.type === 'kakuPart'))
      else if (node.type === 'html' && (hasBlocks || (isLong && isFirstOnLine(source, start))))
        add(warningsInHtml(source.slice(start, end), settings), start)
      else if (node.type === 'text') checkText(range, around, hasValues)
      // HTML in a line of text is one element's tag. It may have been meant as an aside, but holds none of ours.
      else if (node.type === 'html') checkText({start, end: start + 1}, around, hasValues)
    }
  }

  /** In a link, a fix is only suggested: a tag that it makes may be a link too, which would break the outer one. */
  function walkLink(link: Parents, block: Range): void {
    const first = found.length

    walk(link, block)

    for (const {expected, ...warning} of found.splice(first))
      found.push({...warning, suggestion: expected ?? warning.suggestion})
  }

  /** Warn about each opener that has stayed text. `around` is its paragraph, or the value of a tag. */
  function checkText(range: Range, around: Range, isValue: boolean): void {
    for (const open of placesIn(range)) {
      // What starts a value starts no line, even if its key ends the line before. The `#` keeps it from doing so.
      if (isValue && open === around.start)
        add(warningsAt(`#${source.slice(open, around.end)}`, 1, settings), open - 1)
      else add(warningsAt(source.slice(0, around.end), open, settings), 0)
    }
  }

  function placesIn({start, end}: Range): Array<number> {
    return places.slice(lastAtMost(places, start - 1) + 1, lastAtMost(places, end - 1) + 1)
  }

  function add(warnings: Array<Warning>, offset: number): void {
    for (const {start = 0, end = 0, ...warning} of warnings)
      found.push({...warning, start: offset + start, end: offset + end})
  }
}

/** Whether GFM has cut a node out of a text to link a URL in it. It then has no position. */
function isAutolinked(node: Nodes | undefined): boolean {
  return (
    !!node && !node.position && (node.type === 'text' || (node.type === 'link' && !node.data?.kaku))
  )
}

/** Where the run of such nodes is that starts at `index`: between its neighbours. */
function gapAt(parent: Parents, index: number): Range {
  const before = parent.children[index - 1]
  let next = index
  while (isAutolinked(parent.children[next])) next++

  const {start, end} = rangeOf(parent)
  return {
    start: before?.position?.end.offset ?? start,
    end: parent.children[next]?.position?.start.offset ?? end
  }
}

/** In a long form, only a block of its body does. A key stands before any other value. */
function isFirstOnLine(source: string, offset: number): boolean {
  return /^[\s>]*$/.test(source.slice(source.lastIndexOf('\n', offset) + 1, offset))
}

/** Whether the children of a node are blocks, and not the text of a heading, a cell or a value. */
function hasBlockChildren(node: Parents): boolean {
  const {type, children} = node
  const mayHoldText =
    !!kakuRole(node) ||
    type === 'heading' ||
    type === 'link' ||
    type === 'tableCell' ||
    `${type}` === 'mdxJsxTextElement'

  if (!mayHoldText || 'long' in node || kakuRole(node) === 'list') return true
  return children.some((child) => child.type === 'paragraph')
}

/** For each sibling: where the text is that it was typed in. Those that `belongTogether` share one range. */
function rangesOf(
  siblings: Array<Nodes>,
  belongTogether: typeof shareValue
): Array<Range | undefined> {
  const ranges: Array<Range | undefined> = []

  for (const [index, node] of siblings.entries()) {
    const before = siblings[index - 1]
    const shared = before && node.position && belongTogether(before, node) && ranges[index - 1]

    if (shared) shared.end = rangeOf(node).end
    ranges.push(shared || (node.position && rangeOf(node)))
  }

  return ranges
}

/** Whether two siblings in a line of text are in one value. Labels and parts stand between values. */
function shareValue(node: Nodes, next: Nodes): boolean {
  return [node, next].every(({type}) => type !== 'kakuLabel' && type !== 'kakuPart')
}

/** Whether two siblings were one paragraph in the source, until a block tag split it. */
function shareParagraph(node: Nodes, next: Nodes): boolean {
  const isAdjacent = Number(next.position?.start.line) <= Number(node.position?.end.line) + 1
  return isAdjacent && [node, next].every(isFromParagraph) && shareValue(node, next)
}

function isFromParagraph(node: Nodes): boolean {
  const role = kakuRole(node)
  return role ? role !== 'list' && !('long' in node) : node.type === 'paragraph'
}

function rangeOf({position}: Nodes): Range {
  return {start: position?.start.offset ?? 0, end: position?.end.offset ?? 0}
}
