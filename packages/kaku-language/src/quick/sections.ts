// Cuts a document into sections that a parser reads alone just as it does in their place, so that
// those which cannot matter need not be parsed. This decides nothing about what is Kaku.
//
//   boundary ::= an empty line, and then a line that is not indented and continues no list
//
// A boundary closes every paragraph, quote, list, table and footnote. Only fenced code, raw HTML and
// long forms go on past one. The syntax of plugins, such as MDX, is not known here.
import {marks} from '../scan/name.js'
import {lastAtMost} from '../scan/search.js'
import {smileySign} from '../scan/smiley.js'
import {longOpener} from './candidates.js'

/** Whole top-level blocks, with the blank lines after them. */
export interface Section {
  start: number
  end: number
  /** Its text, with three backticks in the place of what is surely fenced code. */
  prose: string
}

/** Parts of a text, joined into a document of their own. */
export interface Excerpt {
  text: string
  /** The paragraph that stands before, between and after the pieces, where something is left out. */
  gap: string
  /** Where each piece is in the whole text. */
  pieces: Array<Pick<Section, 'end' | 'start'>>
  /** Where an offset of the excerpt is in the whole text. */
  origin(offset: number): number
}

// No section starts at a block quote, since the bullet of a list in it can depend on the list before it.
// Nor does one start at a figure after a `+` item, since the warning `restarted-list` needs to see both.
const boundary = new RegExp(
  String.raw`\n\n(?=[^\s*+>?？[\d${marks}-])(?!\((?<=^[+ \t].*\n+\())`,
  'gm'
)
/** A smiley that may end a line of a long form. Whether it closes the form depends on the rest of the page. */
const smileyAtEnd = new RegExp(
  String.raw`\)(?=[ \t]*$)(?<=${smileySign.source}(?:.{0,200}\))?)`,
  'm'
)
/** A line that may open a fence, raw HTML or a long form. */
const opener = new RegExp(String.raw`(?<![^\n])[ \t]*(?:\x60{3}|~~~|<|${longOpener})`, 'gi')
/** A fence that is not indented, up to the first line that closes it in either dialect. */
const fence =
  /(?:(`{3,})[^`\n]*|(~{3,})(?!~)[^\n]*)(?=\n).*?\n([ \t]*)(?:\1\2)(?:(?<=`)`*|(?<=~)~*)[ \t]*(?=\n|$)/sy

/**
 * Cut a document into sections.
 *
 * @param text With `\n` for each line ending, and no front matter.
 * @param isClosed Tells whether a paragraph after this text would be a top-level block.
 *   It is called only where that is in doubt. Without it, the first doubt ends the cutting.
 * @returns Sections in order, which cover all of the text.
 */
export function sectionsOf(
  text: string,
  isClosed: (section: string) => boolean = () => false
): Array<Section> {
  const sections: Array<Section> = []
  const nextBoundary = searcher(text, boundary, 2)
  const nextOpener = searcher(text, opener, 0)

  for (let start = 0; start < text.length; ) {
    let prose = ''
    let from = start
    // Blank lines at the start of a document are no section of their own.
    const textStart = start || Math.max(text.search(/\S/), 0)
    const boundaryAfter = (index: number): number => nextBoundary(Math.max(index, textStart))

    while (nextOpener(from) < boundaryAfter(from)) {
      fence.lastIndex = nextOpener(from)
      const indent = fence.exec(text)?.[3]
      // A closer that is indented by four is one in `kaku`, and code in Markdown.
      if (indent === undefined || !/^ {0,3}$/.test(indent)) break

      prose += `${text.slice(from, nextOpener(from))}\`\`\``
      from = fence.lastIndex
    }

    let end = boundaryAfter(from)
    const isInDoubt = nextOpener(from) < end

    // Doubling keeps the cost linear when a long form holds many boundaries.
    while (isInDoubt && end < text.length && !isClosed(text.slice(start, end))) {
      end = nextBoundary(end + (end - start) / 2)
    }

    if (isInDoubt && smileyAtEnd.test(text.slice(start, end))) end = text.length

    sections.push({start, end, prose: prose + text.slice(from, end)})
    start = end
  }

  return sections
}

/**
 * Ask a parser whether a section has closed all its blocks, for `sectionsOf`.
 *
 * @param lastBlockStart Parses a text, and gives the offset of its last top-level block.
 */
export function endsClosed(
  section: string,
  lastBlockStart: (text: string) => number | undefined
): boolean {
  return lastBlockStart(`${section}x`) === section.length
}

/** Whether a text may hold the definition of a reference or a footnote, which other sections may need. */
export function mayDefine(text: string): boolean {
  return text.includes(']:')
}

/**
 * Join the sections that matter into a document, with the definitions that they may refer to.
 *
 * @returns Nothing if no section matters.
 */
export function excerptWhere<Part extends Pick<Section, 'end' | 'start'>>(
  text: string,
  sections: Array<Part>,
  matters: (section: Part) => boolean
): Excerpt | undefined {
  const textOf = ({start, end}: Part): string => text.slice(start, end)
  const wanted = new Set(sections.filter(matters))
  if (wanted.size === 0) return undefined

  const mayRefer = [...wanted].some((section) => textOf(section).includes('['))

  return excerptOf(
    text,
    sections.filter((section) => wanted.has(section) || (mayRefer && mayDefine(textOf(section))))
  )
}

/** Join some sections of `text` into a document. Those that touch become one piece. */
function excerptOf(text: string, sections: Excerpt['pieces']): Excerpt {
  const pieces: Excerpt['pieces'] = []

  for (const {start, end} of sections) {
    const last = pieces.at(-1)
    if (last?.end === start) last.end = end
    else pieces.push({start, end})
  }

  // The gap holds NULs, which parsers replace. So no text of the document can be mistaken for it.
  const longestRun = (text.match(/\0+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const gap = `x${'\0'.repeat(longestRun + 1)}\n\n`
  const starts: Array<number> = []
  let result = ''

  for (const {start, end} of pieces) {
    if (start > 0) result += gap
    starts.push(result.length)
    result += text.slice(start, end)
  }

  return {
    text: pieces.at(-1)?.end === text.length ? result : result + gap,
    gap,
    pieces,
    origin(offset) {
      const at = Math.max(lastAtMost(starts, offset), 0)
      return offset - (starts[at] ?? 0) + (pieces[at]?.start ?? 0)
    }
  }
}

/**
 * Create a function that gives where the next match is, plus `shift`, or else the end of the text.
 * Asked from left to right, it searches each stretch once.
 */
function searcher(text: string, pattern: RegExp, shift: number): (from: number) => number {
  let found = -1

  return (from) => {
    if (found < from) {
      pattern.lastIndex = from
      found = pattern.exec(text)?.index ?? text.length
    }

    return Math.min(found + shift, text.length)
  }
}
