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
import {location} from 'vfile-location'
import type {SourceFile} from './types.js'

type Position = NonNullable<Nodes['position']>

/** remark's tree of a text, and a file with Kaku's warnings on it. */
export interface Parsed {
  tree: Root
  file: VFile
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
  const starts = new Set([0, ...theirs.children.map(({position}) => position?.start.offset)])
  // `sectionsOf` looks for `\n\n`. This keeps the offsets.
  const withLineFeeds = text.replaceAll('\r\n\r\n', '  \n\n').replaceAll('\r\n', ' \n')
  const sections = sectionsOf(withLineFeeds, isClosed)
    .filter(({start}) => starts.has(start))
    .map(({start}, index, all) => ({start, end: all[index + 1]?.start ?? text.length}))
  const excerpt = excerptWhere(text, sections, ({start, end}) => matters(start, end))
  if (!excerpt || excerpt.text === text) return undefined

  const parsed = tryParse(excerpt.text)
  if (!parsed || !removeGaps(parsed.tree, excerpt, text.length)) return undefined

  moveToSource(parsed, excerpt, text)
  return parsed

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
 * @returns `false` if one is missing. A block has then run on into a gap, and so is not whole.
 */
function removeGaps(tree: Root, {text, gap, pieces}: Excerpt, sourceLength: number): boolean {
  const gapsBefore = pieces.filter(({start}) => start > 0).length
  const gapsAfter = pieces.at(-1)?.end === sourceLength ? 0 : 1
  const expected = tree.children.length - gapsBefore - gapsAfter

  tree.children = tree.children.filter((node) => !text.startsWith(gap, node.position?.start.offset))
  return tree.children.length === expected
}

/** Give the nodes and warnings of an excerpt the positions that they have in the source. */
function moveToSource({tree, file}: Parsed, {text, origin}: Excerpt, source: string): void {
  const [here, there] = [location(text), location(source)]
  const lineOf = (line: number): number =>
    there.toPoint(origin(here.toOffset({line, column: 1}) ?? 0))?.line ?? line

  for (const block of tree.children) {
    const {line, offset = 0} = (block.position as Position).start
    const [lines, offsets] = [lineOf(line) - line, origin(offset) - offset]
    const move = (point: Position['start']): Position['start'] => ({
      line: point.line + lines,
      column: point.column,
      offset: Number(point.offset) + offsets
    })

    visit(block, (node) => {
      node.position &&= {start: move(node.position.start), end: move(node.position.end)}
    })
  }

  for (const message of file.messages) {
    message.reason = movedReason(message, lineOf)
    message.line = lineOf(Number(message.line))
  }
}
