// Edits a document in batches of sections, and leaves out those that no rule could change. Time then
// follows the markup in a document, and memory the size of a batch.
import {excerptOf, mayDefine, type Section, shapeSign} from 'kaku-language'
import {splitSource} from '../document/front-matter.js'
import {sectionsIn} from '../document/sections.js'
import type {Options} from '../options.js'
import {type Document, type Flavours, readDocument} from './document.js'
import {applyEdits, type Edit, replace} from './edits.js'
import {delimiter, protectedRanges} from './protected.js'
import {merged, type Range, rangeFinder} from './ranges.js'

export interface Job {
  options: Options
  /** All in which the text is read. The first is that of its protected ranges. */
  flavours: Flavours
  /** Whether a section, less its fenced code, may be changed or get a warning. It may say yes wrongly. */
  mayEdit(prose: string): boolean
  alsoProtected?: (document: Document) => Array<Range>
  /**
   * Edit a text, which is the document or an excerpt of it.
   *
   * @param origin Where an offset of the text is in the document. Nothing if that part is only there
   *   for its definitions, and is edited with another batch.
   */
  edit(text: string, origin: (offset: number) => number | undefined): string
}

/** In characters. Smaller batches are faster, since their tokens die young, but each has a fixed cost. */
export const batchSize = 8000

/** A definition, or a `\)`, which decides how each tag before it is escaped. */
function isNeededElsewhere(text: string): boolean {
  return mayDefine(text) || text.includes('\\)')
}

/** Do a job on a document. The result is that of `job.edit` on all of it. */
export function editInBatches(source: string, job: Job, size = batchSize): string {
  const parts = splitSource(source)
  const text = parts.matter + parts.body
  // A batch is edited with `\n`, so it could not keep each line's own ending.
  const hasMixedEndings = source.includes('\r') && new Set(source.match(/\r\n?|\n/g)).size > 1
  const all = sectionsIn(parts, job.options, () => job.flavours.map(({extensions}) => extensions))
  if (!all?.length || hasMixedEndings) return job.edit(source, (offset) => offset)

  const hasDelimiter = ({start, end}: Range): boolean =>
    [delimiter, shapeSign].some((sign) => sign.test(text.slice(start, end)))
  // The last section ends the document, with one line ending.
  const wanted = all.filter(
    (section) =>
      job.mayEdit(section.prose) ||
      isNeededElsewhere(section.prose) ||
      hasDelimiter(section) ||
      section.end === text.length
  )
  const groups =
    lengthOf(wanted) > size ? tie(text, wanted, wanted.filter(hasDelimiter), job) : [wanted]
  const shared = groups
    .filter((group) => group.some(({start, end}) => isNeededElsewhere(text.slice(start, end))))
    .flat()
  const edits: Array<Edit> = []

  // Each batch repeats the shared sections, so it must be well larger than they are.
  for (const own of batchesOf(groups, Math.max(size, lengthOf(shared) * 4))) {
    const [start, end] = [(own[0] as Section).start, (own.at(-1) as Section).end]
    const isOwn = (offset: number): boolean => offset >= start && offset < end
    const before = shared.filter((section) => section.end <= start)
    const after = shared.filter((section) => section.start >= end)
    const {text: excerpt, gap, pieces, origin} = excerptOf(text, before, own, after)
    const result = job.edit(excerpt, (offset) =>
      isOwn(origin(offset)) ? origin(offset) : undefined
    )
    // A document ends in one line ending, so a gap at the end has lost its blank line.
    const edited = (result.endsWith(gap.slice(0, -1)) ? `${result}\n` : result)
      .split(gap)
      .slice(pieces[0]?.start ? 1 : 0)

    // No rule should touch a gap. If one has, the pieces cannot be told apart.
    if (edited.length !== excerpt.split(gap).length - Number(!!pieces[0]?.start))
      throw new Error('Cannot edit this document in parts; please report it. It was left as it is')

    for (const [index, piece] of pieces.entries()) {
      if (isOwn(piece.start)) edits.push(replace(piece, edited[index] as string))
    }
  }

  return applyEdits(source, edits)
}

/** Group the sections that one protected range joins, such as a template pair with paragraphs in it. */
function tie(
  text: string,
  sections: Array<Section>,
  delimited: Array<Section>,
  {flavours, alsoProtected}: Job
): Array<Array<Section>> {
  const excerpt = excerptOf(text, delimited)
  const document = readDocument(excerpt.text, flavours[0])
  const rangesAt = rangeFinder(
    merged([...protectedRanges(document), ...(alsoProtected?.(document) ?? [])]).map(
      ({start, end}) => ({
        start: excerpt.origin(start),
        end: end < excerpt.text.length ? excerpt.origin(end) : text.length
      })
    )
  )
  const groups: Array<Array<Section>> = []

  for (const section of sections) {
    const isTied = rangesAt(section.start).some(({start}) => start < section.start)
    if (isTied) groups.at(-1)?.push(section)
    else groups.push([section])
  }

  return groups
}

function batchesOf(groups: Array<Array<Section>>, size: number): Array<Array<Section>> {
  const batches: Array<Array<Array<Section>>> = []
  let length = size

  for (const group of groups) {
    if (length >= size) {
      batches.push([])
      length = 0
    }

    batches.at(-1)?.push(group)
    length += lengthOf(group)
  }

  return batches.map((batch) => batch.flat())
}

function lengthOf(sections: Array<Range>): number {
  return sections.reduce((sum, {start, end}) => sum + end - start, 0)
}
