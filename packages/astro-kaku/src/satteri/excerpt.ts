// Only the sections of a file that may hold Kaku go to remark, which is far slower than Sätteri.
import {
  type Excerpt,
  endsClosed,
  excerptWhere,
  mayOpenLongForm,
  movedReason,
  sectionsOf
} from 'kaku-language'
import type {Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {SourceFile} from './types.js'

type Position = NonNullable<Nodes['position']>

/** remark's tree of a text, and a file with Kaku's warnings on it. */
export interface Parsed {
  tree: Root
  file: VFile
}

/** What to add to a point of an excerpt, from the offset `from` on, to get the point in the source. */
interface Shift {
  from: number
  fromLine: number
  offset: number
  line: number
}

/**
 * Parse the sections that matter, with the definitions that they may refer to.
 *
 * @param text What remark would read of the whole file. It has the length of the source.
 * @param theirs Sätteri's tree. It knows the blocks that only the site has, such as `:::note` and JSX.
 * @returns Their blocks and warnings, with positions in the source. Nothing if the whole file must
 *   be parsed.
 */
export function parseExcerpt(
  text: string,
  theirs: Root,
  {matters}: SourceFile,
  parse: (text: string) => Parsed
): Parsed | undefined {
  const lineAt = new Map(
    theirs.children.map(({position: at}) => [at?.start.offset, at?.start.line])
  )
  // `sectionsOf` looks for `\n\n`. This keeps the offsets.
  const withLineFeeds = text.replaceAll('\r\n\r\n', '  \n\n').replaceAll('\r\n', ' \n')
  const sections = sectionsOf(withLineFeeds, isClosed)
    .filter(({start}) => start === 0 || lineAt.has(start))
    .map(({start}, index, all) => ({start, end: all[index + 1]?.start ?? text.length}))
  const excerpt = excerptWhere(text, sections, ({start, end}) => matters(start, end))
  if (!excerpt || excerpt.text === text) return undefined

  const parsed = tryParse(excerpt.text)
  const shifts = parsed && removeGaps(parsed.tree, excerpt, lineAt.set(0, 1), text.length)

  if (shifts) moveToSource(parsed, shifts)
  return shifts && parsed

  /** Whether no block runs on past a section. Sätteri has found the ends of all but long forms, which need remark. */
  function isClosed(section: string): boolean {
    return (
      !mayOpenLongForm(section) ||
      endsClosed(section, (probe) => tryParse(probe)?.tree.children.at(-1)?.position?.start.offset)
    )
  }

  /** A part of MDX can be invalid alone. If the error is real, the whole parse throws it, with its place. */
  function tryParse(part: string): Parsed | undefined {
    try {
      return parse(part)
    } catch {
      return undefined
    }
  }
}

/**
 * Take the paragraphs that stand for what was left out from the tree of an excerpt.
 *
 * @param lineAt The line of the source on which each piece starts, by its offset.
 * @returns The shift of each piece. Nothing if a block has run on into a gap, and so is not whole.
 */
function removeGaps(
  tree: Root,
  {text, gap, pieces}: Excerpt,
  lineAt: Map<number | undefined, number | undefined>,
  length: number
): Array<Shift> | undefined {
  const isGap = (node: Nodes): boolean => text.startsWith(gap, node.position?.start.offset)
  const gaps = tree.children.filter(isGap).map(({position}) => (position as Position).start)
  const later = pieces.filter(({start}) => start > 0)
  if (gaps.length !== later.length + Number(pieces.at(-1)?.end !== length)) return undefined

  tree.children = tree.children.filter((node) => !isGap(node))

  return later.map(({start}, index) => {
    const {offset = 0, line} = gaps[index] as Position['start']
    const from = offset + gap.length
    // A gap is a line of text and a blank one.
    return {
      from,
      fromLine: line + 2,
      offset: start - from,
      line: Number(lineAt.get(start)) - (line + 2)
    }
  })
}

/** Give the nodes and warnings of an excerpt the positions that they have in the source. */
function moveToSource({tree, file}: Parsed, shifts: Array<Shift>): void {
  const shiftAt = ({start}: Position): Shift | undefined =>
    shifts.findLast(({from}) => from <= Number(start.offset))

  for (const block of tree.children) {
    const shift = shiftAt(block.position as Position)
    if (!shift) continue

    const move = ({line, column, offset = 0}: Position['start']): Position['start'] => ({
      line: line + shift.line,
      column,
      offset: offset + shift.offset
    })

    visit(block, (node) => {
      node.position &&= {start: move(node.position.start), end: move(node.position.end)}
    })
  }

  const lineOf = (line: number): number =>
    line + (shifts.findLast(({fromLine}) => fromLine <= line)?.line ?? 0)

  for (const message of file.messages)
    Object.assign(message, {
      line: lineOf(Number(message.line)),
      reason: movedReason(message, lineOf)
    })
}
