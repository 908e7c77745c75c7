// Mistakes that have no token, such as `(lnik: /a text: A)`. The language finds the places in the source,
// and the tree tells which of them are text, and where their paragraphs end.
import {
  type EarlyEnd,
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

/** The nodes whose children are the text of a paragraph. Any other's are blocks, or a text of their own. */
const inParagraph = /^(?:delete|emphasis|link|linkReference|paragraph|strong)$/

/**
 * @param parsed The offsets of the openers that the parser has read, and the tags that may have ended early.
 * @returns Warnings whose indices are offsets in `source`.
 */
export function typosInText(
  tree: Root,
  source: string,
  parsed: {read: Set<number>; earlyEnds: Map<number, EarlyEnd>},
  settings: Settings
): Array<Warning> {
  const found: Array<Warning> = []
  const earlyEnds = new Map(parsed.earlyEnds)
  const openers = findOpeners(source, settings).filter((open) => !parsed.read.has(open))
  const places = [...openers, ...earlyEnds.keys()].sort((left, right) => left - right)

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
    const isSpan = inParagraph.test(parent.type) && !(parent.type === 'link' && parent.data?.kaku)
    const hasBlocks = !isSpan && holdsBlocks(parent)
    const hasValues = !isSpan && !hasBlocks && parent.type !== 'heading'
    const texts = isSpan ? [] : rangesOf(children, hasBlocks ? shareParagraph : shareValue)

    for (const [index, node] of children.entries()) {
      // A generated node may have no position, and yet hold text.
      const range = node.position ? rangeOf(node) : block
      const {start, end} = range
      const around = texts[index] ?? block
      if (placesIn(range).length === 0) continue

      if (source[start] === '(' && !startsWithItsText(node))
        checkEnd(children, index, range, around)
      // The text of `(link: /a)` is its address, where nothing is markup.
      if (node.type === 'link' && node.data?.kaku?.textless) continue

      if (node.type === 'link' || node.type === 'linkReference') walkLink(node, around)
      else if ('children' in node)
        walk(node, around, 'long' in node || (isLong && node.type === 'kakuPart'))
      else if (node.type === 'html' && (hasBlocks || (isLong && startsLine(source, start))))
        add(warningsInHtml(source.slice(start, end), settings), start)
      else if (node.position && /^(?:html|text)$/.test(node.type))
        checkText(node, around, hasValues)
    }
  }

  /** In a link, a fix is only suggested: a tag that it makes may be a link too, which would break the outer one. */
  function walkLink(link: Parents, block: Range): void {
    const first = found.length

    walk(link, block)

    for (const {expected, ...warning} of found.splice(first))
      found.push({...warning, suggestion: expected ?? warning.suggestion})
  }

  /** Warn if the text after a tag shows that a `)` ended it early, as in `(quote: a :) b author: c)`. */
  function checkEnd(
    siblings: Array<Nodes>,
    index: number,
    {start, end}: Range,
    around: Range
  ): void {
    const early = earlyEnds.get(start)
    if (!early) return

    const isLong = 'long' in (siblings[index] as Nodes)
    const after = isLong ? textsFrom(siblings, index + 1) : [source.slice(end, around.end)]

    earlyEnds.delete(start)
    if (early.isConfirmed(isLong ? '' : source.slice(around.start, start), after))
      found.push(early.warning)
  }

  /** Warn about each opener that has stayed text. `around` is its paragraph, or the value of a tag. */
  function checkText(node: Nodes, around: Range, isValue: boolean): void {
    const range = rangeOf(node)
    // HTML in a line of text is one element's tag. It may have been meant as an aside, but holds none of ours.
    const isOpener = (place: number): boolean =>
      node.type === 'html' ? place === range.start : !parsed.read.has(place)

    for (const open of placesIn(range).filter(isOpener)) {
      // What starts a value starts no line, even if its key ends the line before. The `#` keeps it from doing so.
      if (isValue && open === around.start)
        add(warningsAt(`#${source.slice(open, around.end)}`, 1, settings), open - 1)
      else add(warningsAt(source.slice(0, around.end), open, settings), 0)
    }
  }

  /**
   * The source of each text in some siblings, up to the next long form.
   *
   * @returns Whether a long form ended the search.
   */
  function* textsFrom(siblings: Array<Nodes>, from: number): Generator<string, boolean> {
    for (let index = from; index < siblings.length; index++) {
      const node = siblings[index] as Nodes
      if ('long' in node) return true

      if (isFromParagraph(node)) {
        // Block tags may have split the paragraph, even in the middle of a line.
        const isPiece = (next: Nodes | undefined): boolean =>
          !!next && kakuRole(node) !== 'entry' && shareParagraph(siblings[index] as Nodes, next)

        while (isPiece(siblings[index + 1])) index++
        yield source.slice(rangeOf(node).start, rangeOf(siblings[index] as Nodes).end)
      } else if ('children' in node && holdsBlocks(node) && (yield* textsFrom(node.children, 0))) {
        return true
      }
    }

    return false
  }

  function placesIn({start, end}: Range): Array<number> {
    return places.slice(lastAtMost(places, start - 1) + 1, lastAtMost(places, end - 1) + 1)
  }

  function add(warnings: Array<Warning>, offset: number): void {
    for (const {start = 0, end = 0, ...warning} of warnings)
      found.push({...warning, start: offset + start, end: offset + end})
  }
}

/** In a long form, only a block of its body does. A key stands before any other value. */
function startsLine(source: string, offset: number): boolean {
  return /^[\s>]*$/.test(source.slice(source.lastIndexOf('\n', offset) + 1, offset))
}

/** Whether a node has no marker of its own, and so starts where a tag in it does. */
function startsWithItsText(node: Nodes): boolean {
  return (
    kakuRole(node) === 'entry' ||
    (node.type === 'link' && !!node.data?.kaku?.part) ||
    /^(?:heading|kakuPart|paragraph|table\w*)$/.test(node.type)
  )
}

/** Whether the children of a node are blocks, and not the text of a heading, a cell or a value. */
function holdsBlocks(node: Parents): boolean {
  return (
    !/^(?:heading|link|tableCell|kaku\w+|mdxJsxText\w+)$/.test(node.type) ||
    'long' in node ||
    kakuRole(node) === 'list' ||
    node.children.some(({type}) => type === 'paragraph')
  )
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
  return [node, next].every((one) => !/^kaku(?:Label|Part)$/.test(one.type))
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
