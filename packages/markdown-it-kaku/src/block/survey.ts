// Where a long form ends depends on the fences and long forms in its body, and the host's rules need
// that end before they start. So a body is read twice: once to survey it, and then for its tokens.
//
// In a survey, the host reads blocks from the line after the opener on, and its tokens are thrown away.
// `surveyRule` runs before each block, and hands the lines so far to `kaku-language`:
//
//     0  (quote:
//     1  ```           The host reads a fence. Lines 2 and 3 are handed over as hidden,
//     2  )             so this closes nothing.
//     3  ```
//     4  author: A     A key ends the run of lines 1 to 3. The host stops, and starts afresh.
//     5  Tea.)         The closer ends the run of line 5, cut after "Tea.", and the survey.
import {
  findSmileyLines,
  isLeftOpen,
  type LongForm,
  outline,
  type Piece,
  readBodyLine,
  type Settings
} from 'kaku-language'
import type {BlockRule, BlockState, Token} from '../host.js'
import {columnOf} from './indent.js'
import {lineAt, lineStart, quotesBefore, runRulesAfter, withFields} from './lines.js'

/** A line of a long form that may have keys or warnings: any that is not hidden. */
export interface Line {
  line: number
  text: string
  /** Where the line starts, counted from the opener. */
  offset: number
  pieces: Array<Piece>
}

/** Lines of body with no key between them. Each run is a document of its own. */
export interface Run {
  start: number
  end: number
  /** Where its last line ends in the source, if keys or the closer follow on that line. */
  cut?: number
}

/** What the first reading of a long form finds: its lines, the runs of its body, and its end. */
export interface Layout {
  form: LongForm
  lines: Array<Line>
  runs: Array<Run>
  /** The line after the last that was read. */
  end: number
}

export interface FormState extends BlockState {
  /** How many long forms are open. */
  kakuDepth?: number
  /** The name of the tag whose body is being read. */
  kakuParent?: string | undefined
  /** The innermost survey that is running. */
  kakuSurvey?: Survey | undefined
  /** What earlier surveys found, by opening line. With these, no nested long form is surveyed twice. */
  kakuLayouts?: Map<number, Layout>
  /** What `findSmileyLines` gives for the page. Made when first needed. */
  kakuSmileyLines?: Set<number>
}

const quoteMarker = /^(?:[ \t]|[-+*][ \t]|\d{1,9}[.)][ \t])*>/

/** Finds the layout of one long form. It reads each line once, as the host's rules pass it. */
export class Survey {
  /** Whether the current run has ended, so that the host has to stop. */
  isStopped = false
  /** Whether the long form has ended. */
  #isDone = false
  /** Whether the last line was in a block quote of the body. */
  #wasQuoted = false
  /** Whether the last line outside a fence was in a block quote. A fence that it opened is in that quote too. */
  #hidesInQuote = false
  /** Whether the last line was hidden. A nested long form may then still take the next. */
  #wasHidden = false
  readonly #layout: Layout
  readonly #outer: Survey | undefined
  /** How many block quotes are around the long form. */
  readonly #quotes: number
  /** The indentation that a line needs to be in the container around the long form. */
  readonly #containerIndent: number
  /** The indentation of the opening line, which the host takes for the body's margin. */
  readonly #ownIndent: number
  /** The `sCount` that each line had before `indentUpTo` raised it, from the body's first line on. */
  readonly #counts: Array<number> = []

  constructor(
    readonly state: FormState,
    form: LongForm,
    readonly line: number,
    readonly endLine: number,
    readonly settings: Settings
  ) {
    const opening = {line, text: form.line, offset: 0, pieces: form.pieces}
    const outer = state.kakuSurvey

    this.#layout = {form, lines: [opening], runs: [], end: line + 1}
    this.#outer = outer
    this.#quotes = quotesBefore(state, line)
    this.#containerIndent = outer && state.level === 0 ? outer.#containerIndent : state.blkIndent
    this.#ownIndent = Math.max(columnOf(state, line), state.blkIndent)
  }

  /** Survey the long form, and leave the state as it was. */
  run(): Layout {
    const {state, endLine} = this
    // The host notes definitions in `env`, and must not find them there when it reads the body again.
    const env = {...state.env, references: undefined, footnotes: undefined}
    const fields = {tokens: [], env, level: 0, blkIndent: this.#ownIndent, lineMax: state.lineMax}

    withFields<FormState, void>(state, {...fields, kakuSurvey: this}, () => {
      while (!this.#isDone && this.#layout.end < endLine) this.#surveyRun()
    })

    for (const [index, count] of this.#counts.entries()) state.sCount[this.line + 1 + index] = count
    return this.#layout
  }

  /** Indent the lines before `end` as far as the opener. The host would stop at one that is indented less. */
  indentUpTo(end: number): void {
    const {sCount, level} = this.state
    if (level > 0 || this.#ownIndent === this.#containerIndent) return

    for (let at = this.line + 1 + this.#counts.length; at < Math.min(end, this.endLine); at++) {
      const count = sCount[at] as number
      this.#counts.push(count)
      if (count >= this.#containerIndent) sCount[at] = Math.max(count, this.#ownIndent)
    }
  }

  /** Read the lines before `end` that have not been read, unless the run ends first. */
  readUpTo(end: number, isHidden = false): void {
    while (!this.isStopped && this.#layout.end < end) this.#read(this.#layout.end, isHidden)
  }

  /** `readUpTo` for lines of code or HTML, in which a `>` marks no quote. */
  readVerbatim(end: number): void {
    this.readUpTo(end)
    this.#wasQuoted = false
  }

  /** Have the host read blocks until a key, the closer or the end of the container stops it. */
  #surveyRun(): void {
    const {state, endLine} = this
    let line = this.#layout.end

    this.#layout.runs.push({start: line, end: line})
    this.isStopped = false

    for (; !this.isStopped && line < endLine; line = Math.max(state.line, line + 1)) {
      this.indentUpTo(line + 1)
      state.md.block.tokenize(state, line, endLine)
      this.readUpTo(Math.min(state.line + 1, endLine))
    }
  }

  #read(line: number, isHidden: boolean): void {
    const layout = this.#layout
    const {form} = layout
    const text = this.#textOf(line)

    if (text === undefined || this.#closesOuter(line, text, isHidden)) {
      this.isStopped = this.#isDone = true
      return
    }

    const source = isHidden ? text : outline(text, this.settings)
    const {bodyEnd, pieces, closes} = readBodyLine(form, source, {
      isUnderQuote: this.#wasQuoted,
      isSmileyLine: () => this.#isSmileyLine(line)
    })
    const run = layout.runs.at(-1) as Run

    layout.end = line + 1
    if (!isHidden) layout.lines.push({line, text, offset: form.offset, pieces})
    if (bodyEnd > 0 || pieces.length === 0) run.end = line + 1
    if (bodyEnd > 0 && pieces.length > 0)
      run.cut = (this.state.eMarks[line] as number) - text.length + bodyEnd

    if (!isHidden) this.#hidesInQuote = quoteMarker.test(text)
    this.#wasQuoted = this.#hidesInQuote
    this.#wasHidden = isHidden
    this.isStopped = pieces.length > 0
    this.#isDone = closes
  }

  #isSmileyLine(line: number): boolean {
    this.state.kakuSmileyLines ??= findSmileyLines(this.state.src, this.settings)
    return this.state.kakuSmileyLines.has(line)
  }

  /** Whether a line closes the long form around this one, as `>` does in `<⏎(quote:⏎a⏎>`. */
  #closesOuter(line: number, text: string, isHidden: boolean): boolean {
    const outer = this.#outer
    if (!outer || !isLeftOpen(this.#layout.form, text, () => isHidden || this.#wasHidden))
      return false

    outer.readUpTo(line, true)
    outer.readUpTo(line + 1)
    return outer.isStopped
  }

  /**
   * A line without the markers of the containers around the long form. Nothing if it lacks them.
   * This reads the source, since a quote in the body has moved the host's `bMarks` past its own marker.
   */
  #textOf(line: number): string | undefined {
    const {src, eMarks} = this.state
    const end = eMarks[line] as number
    let index = lineStart(this.state, line)
    let column = 0
    let margin = 0

    for (let quotes = this.#quotes; ; quotes--) {
      for (; index < end && (src[index] === ' ' || src[index] === '\t'); index++) {
        column += src[index] === ' ' ? 1 : 4 - (column % 4)
      }

      if (quotes === 0) break
      if (src[index++] !== '>') return undefined
      // One column of white space after `>` belongs to the marker, even if it is a part of a tab.
      margin = ++column + Number(src[index] === ' ' || src[index] === '\t')
    }

    return index < end && Math.max(column - margin, 0) < this.#containerIndent
      ? undefined
      : src.slice(index, end)
  }
}

/** While a long form is surveyed: reads the lines up to each block, and notes those that a block hides. */
export const surveyRule: BlockRule = (state: FormState, line, endLine) => {
  const survey = state.kakuSurvey
  if (!survey) return false

  survey.readUpTo(line + 1)
  // To stop the host's loop over blocks, claim all the lines that are left.
  if (survey.isStopped) state.line = endLine

  const first = state.tokens.length
  // HTML and fences are given 16 lines, then 64, and so on. HTML would run on past the closer, for
  // each long form to the end of the file. And the lines of a fence have to be indented beforehand.
  const inSteps = /^(?:<\S|```|~~~)/.test(lineAt(state, line))

  for (let size = 16; !survey.isStopped; size *= 4) {
    const end = inSteps ? Math.min(line + size, endLine) : endLine

    state.tokens.length = first
    survey.indentUpTo(line + size)
    runRulesAfter(surveyRule, state, line, end)

    const token = state.tokens[first]
    survey.readUpTo(inSteps || hidesLines(token) ? state.line : 0, hidesLines(token))
    if (state.level === 0 && /^(?:code|html)_block$/.test(token?.type ?? ''))
      survey.readVerbatim(state.line)
    if (state.line < end || end === endLine) break
  }

  return true
}

/** Whether no line of a block can be a key or a closer. */
function hidesLines(token: Token | undefined): boolean {
  return !!token && (!!token.meta?.isLong || /^(?:fence|math_block)/.test(token.type))
}
