import {
  endsSmiley,
  escapeAt,
  isMark,
  marksPattern,
  type Outline,
  openLongForm,
  type Place,
  readAside,
  readTag,
  readTildes,
  tagAt
} from 'kaku-language'
import type {Writer} from './writer.js'

interface TildeRun {
  start: number
  size: number
  opens: boolean
  closes: boolean
}

// Matches what might start Kaku: a tilde, a `(` before a name, or an aside's opener. Escapes are matched too, to pass over them.
const candidate = new RegExp(
  String.raw`\\.|~|\((?=${marksPattern}[\w-]*${marksPattern}[^\S\n]{0,9}(?:[:：]|$))|[<{](?<=^${marksPattern}.)`,
  'gm'
)

/**
 * Mark each character of a text that might start Kaku, for `escapeInline`: `a~b` becomes `a~␀~b`.
 * No document holds a NUL. The character is repeated so that the text starts and ends as it did,
 * which the handlers of its neighbours look at.
 */
export function markCandidates(text: string): string {
  return text.replace(candidate, (match) => (match.length > 1 ? match : `${match}\0${match}`))
}

/**
 * Take the marks out, and escape the characters that would be read as Kaku.
 *
 * @param openEnded Whether unknown text follows, in which any opener could find its closer.
 */
export function escapeInline(
  writer: Writer,
  marked: string,
  startsLine: boolean,
  openEnded: boolean
): string {
  if (!marked.includes('\0')) return marked

  const {settings} = writer
  const candidates = new Set<number>()
  const source = marked.replace(/\0./g, (_, index: number) => {
    candidates.add(index - 1 - 2 * candidates.size)
    return ''
  })
  const outline = writer.outline(source)
  const escapes = new Set<number>()
  let nextEscapedTag = Number.POSITIVE_INFINITY

  // From the right, since an escaped `(` gives its `)` and its keys to the tags around it.
  for (const index of [...candidates].reverse()) {
    if (tagAt(source, index, settings) && isTag(index)) {
      escapes.add(index)
      nextEscapedTag = index
    }
  }

  for (const index of candidates) {
    if ('<{'.includes(source.charAt(index)) && isAside(index)) escapes.add(index)
  }

  if (!settings.disabled.has('strikethrough')) {
    const runs = tildeRuns(writer, outline, candidates)
    for (const index of pairedTildes(runs, candidates, openEnded)) escapes.add(index)
  }

  return escapeAt(source, escapes)

  function atLineStart(index: number): boolean {
    let start = index
    while (isMark(source, start - 1)) start--
    return start === 0 ? startsLine : /[\r\n]/.test(source.charAt(start - 1))
  }

  function isTag(index: number): boolean {
    const close = partnerOf(outline, index)
    const end = close < 0 ? source.length : close
    if (openEnded || nextEscapedTag < end) return true
    // In `(kbd :) \(link: a)`, the last `)` would close the first tag.
    if (nextEscapedTag < source.length && endsSmiley(source, end)) return true
    // In a long form, an opener that is not closed on its line could take the long form's `)`.
    if (writer.longKeys && (close < 0 || /[\r\n]/.test(source.slice(index, end)))) return true
    if (atLineStart(index) && opensLongForm(index)) return true
    return !!readTag(outline, index, outermost(atLineStart(index)))?.syntax
  }

  function opensLongForm(index: number): boolean {
    const end = lineEndAt(source, index)
    return end < source.length && !!openLongForm(writer.outline(source.slice(index, end)), 0)
  }

  function isAside(index: number): boolean {
    const aside = readAside(outline, index, outermost(atLineStart(index)))
    return !!aside && (openEnded || escapes.size > 0 || aside.end > 0)
  }
}

/** A place outside all tags and links. Kaku reads the most there, so text that is escaped for it is safe anywhere. */
export function outermost(startsLine: boolean): Place {
  return {depth: 0, inLink: false, startsLine}
}

/** The `)` that balances the `(` at `index`, or `-1`. */
export function partnerOf({closer}: Outline, index: number): number {
  return closer[index + 1] as number
}

/** Where the line that `index` is on ends, at `\r`, `\n` or the end of `source`. */
export function lineEndAt(source: string, index: number): number {
  const lineEnding = /[\r\n]|$/g
  lineEnding.lastIndex = index
  return lineEnding.exec(source)?.index ?? source.length
}

/** The runs of tildes outside code and tags, those of `delete` nodes too. */
function tildeRuns(writer: Writer, outline: Outline, candidates: Set<number>): Array<TildeRun> {
  const {source, next} = outline
  const runs: Array<TildeRun> = []

  for (let index = 0; index < source.length; index = next[index] as number) {
    if (!candidates.has(index) && tagAt(source, index, writer.settings)) {
      index = Math.max(index, partnerOf(outline, index))
    } else if (source[index] === '~') {
      const start = index
      while (source[index + 1] === '~') index++

      const size = index + 1 - start
      const before = source.charCodeAt(start - 1) || 0
      const after = source.charCodeAt(index + 1) || 0

      runs.push({start, size, opens: false, closes: false, ...readTildes(before, size, after)})
    }
  }

  return runs
}

/** The tildes of text that could pair up, or that touch those of a `delete`. With `all`, each one. */
function pairedTildes(runs: Array<TildeRun>, candidates: Set<number>, all: boolean): Array<number> {
  const bounds = [1, 2].map((size) => ({
    firstOpener: runs.find((run) => run.size === size && run.opens)?.start ?? Number.NaN,
    lastCloser: runs.findLast((run) => run.size === size && run.closes)?.start ?? Number.NaN
  }))

  return runs.flatMap(({start, size, opens, closes}) => {
    const text = Array.from({length: size}, (_, index) => start + index).filter((index) =>
      candidates.has(index)
    )
    const bound = bounds[size - 1]
    const pairs =
      bound && ((opens && bound.lastCloser > start) || (closes && bound.firstOpener < start))
    return all || pairs || text.length < size ? text : []
  })
}
