// Where a long form ends depends on the fences and long forms in its body, and the host's rules
// need that end first. So a body is read twice: once to survey it, and then for its tokens.
import {
  isLeftOpen,
  type LongForm,
  outline,
  type Piece,
  readBodyLine,
  type Settings
} from 'kaku-language'
import type {BlockRule, BlockState, Token} from '../host.js'
import {lineAt, runRulesAfter} from './lines.js'

/** A line of a long form that its reading has an interest in. */
export interface Line {
  line: number
  text: string
  /** Of its start, in the reading. */
  offset: number
  pieces: Array<Piece>
}

/** Lines of body, which keys cut apart. */
export interface Run {
  start: number
  end: number
  /** Where its last line ends in the source, if keys or the closer follow. */
  cut?: number
}

export interface Layout {
  form: LongForm
  lines: Array<Line>
  runs: Array<Run>
  end: number
}

export interface FormState extends BlockState {
  /** How many long forms are open. */
  kakuDepth?: number
  kakuSurvey?: Survey | undefined
  /** By opening line. With these, no level of nesting is surveyed twice. */
  kakuLayouts?: Map<number, Layout>
}

const quoteMarker = /^(?:[ \t]|[-+*][ \t]|\d{1,9}[.)][ \t])*>/

/** Reads each line of a long form once, as the host's rules pass it. */
export class Survey {
  readonly layout: Layout
  /** Whether a line has ended the current run. */
  isStopped = false
  #isDone = false
  #wasQuoted = false
  /** A long form in the body still hides the line after its last from those further out. */
  #wasHidden = false
  /** Whether the fence or long form that hides lines is in a quote. */
  #hidesInQuote = false
  readonly #outer: Survey | undefined
  readonly #quotes: number
  /** Of the container. */
  readonly #indent: number
  readonly #ownIndent: number
  /** The host's count for each line that `indentUpTo` has passed. */
  readonly #counts: Array<number> = []

  constructor(
    readonly state: FormState,
    form: LongForm,
    line: number,
    readonly endLine: number,
    readonly settings: Settings
  ) {
    const start = (state.bMarks[line] as number) + (state.tShift[line] as number)

    this.layout = {
      form,
      lines: [{line, text: form.line, offset: 0, pieces: form.pieces}],
      runs: [],
      end: line + 1
    }
    this.#outer = state.kakuSurvey
    this.#quotes = state.src.slice(startOf(state, line), start).split('>').length - 1
    this.#indent = this.#outer && state.level === 0 ? this.#outer.#indent : state.blkIndent
    this.#ownIndent = Math.max(state.sCount[line] as number, state.blkIndent)
  }

  run(): Layout {
    const {state, layout, endLine} = this
    const {tokens, env, level, blkIndent, lineMax} = state
    const first = layout.end

    // What the rules make or note now is thrown away.
    Object.assign(state, {
      tokens: [],
      env: {...env, references: undefined, footnotes: undefined},
      level: 0,
      blkIndent: this.#ownIndent,
      kakuSurvey: this
    })

    while (!this.#isDone && layout.end < endLine) {
      const start = layout.end
      const run: Run = {start, end: start}

      layout.runs.push(run)
      this.isStopped = false

      for (
        let line = start;
        !this.isStopped && line < endLine;
        line = Math.max(state.line, line + 1)
      ) {
        this.indentUpTo(line + 1)
        state.md.block.tokenize(state, line, endLine)
        this.readUpTo(Math.min(state.line + 1, endLine))
      }
    }

    for (const [index, count] of this.#counts.entries()) state.sCount[first + index] = count
    Object.assign(state, {tokens, env, level, blkIndent, lineMax, kakuSurvey: this.#outer})
    return layout
  }

  /** A line of the body may be indented less than the opener, which would end a block of the host's. */
  indentUpTo(end: number): void {
    const {sCount, level} = this.state
    if (level > 0 || this.#ownIndent === this.#indent) return

    const first = (this.layout.lines[0] as Line).line + 1

    for (let line = first + this.#counts.length; line < Math.min(end, this.endLine); line++) {
      const count = sCount[line] as number
      this.#counts.push(count)
      if (count >= this.#indent) sCount[line] = Math.max(count, this.#ownIndent)
    }
  }

  /** Read the lines before `end` that have not been read. */
  readUpTo(end: number, isHidden = false): void {
    while (!this.isStopped && this.layout.end < end) this.#read(this.layout.end, isHidden)
  }

  /** The same for lines of code or HTML, in which a `>` marks no quote. */
  readVerbatim(end: number): void {
    this.readUpTo(end)
    this.#wasQuoted = false
  }

  #read(line: number, isHidden: boolean): void {
    const {layout, state} = this
    const {form} = layout
    const text = this.#textOf(line)

    if (
      text === undefined ||
      (this.#outer &&
        isLeftOpen(form, text, () => isHidden || this.#wasHidden) &&
        this.#outer.#isClosedBy(line))
    ) {
      this.isStopped = this.#isDone = true
      return
    }

    const {bodyEnd, pieces, closes} = readBodyLine(
      form,
      isHidden ? text : outline(text, this.settings),
      this.#wasQuoted
    )
    const run = layout.runs.at(-1) as Run

    layout.end = line + 1
    if (!isHidden) layout.lines.push({line, text, offset: form.offset, pieces})
    if (bodyEnd > 0 || pieces.length === 0) run.end = line + 1
    if (bodyEnd > 0 && pieces.length > 0)
      run.cut = (state.eMarks[line] as number) - text.length + bodyEnd

    this.#wasQuoted = isHidden ? this.#hidesInQuote : quoteMarker.test(text)
    this.#hidesInQuote = this.#wasQuoted
    this.#wasHidden = isHidden
    this.isStopped = pieces.length > 0
    this.#isDone = closes
  }

  /** For the long form in its body, which has no use for the closer on this line. */
  #isClosedBy(line: number): boolean {
    this.readUpTo(line, true)
    this.readUpTo(line + 1)
    return this.isStopped
  }

  /**
   * A line without the markers of the containers around the long form, or nothing if it lacks them.
   * The host's marks will not do: a quote in the body has moved them.
   */
  #textOf(line: number): string | undefined {
    const {src, eMarks} = this.state
    const end = eMarks[line] as number
    let index = startOf(this.state, line)
    let column = 0

    for (let quotes = this.#quotes; ; quotes--) {
      for (; index < end && (src[index] === ' ' || src[index] === '\t'); index++) {
        column += src[index] === ' ' ? 1 : 4 - (Math.max(column, 0) % 4)
      }

      if (quotes === 0) break
      if (src[index++] !== '>') return undefined
      column = src[index] === ' ' ? -1 : 0
    }

    return index < end && column < this.#indent ? undefined : src.slice(index, end)
  }
}

/** While a long form is surveyed: reads the lines up to each block, and notes those that a block hides. */
export const surveyRule: BlockRule = (state: FormState, line, endLine) => {
  const survey = state.kakuSurvey
  if (!survey) return false

  survey.readUpTo(line + 1)

  if (survey.isStopped) {
    state.line = endLine
    return true
  }

  const first = state.tokens.length
  // HTML and fences are read in growing steps. HTML hides no closer, but would run on past it: for
  // each long form, to the end of the file. And a fence needs its lines indented beforehand.
  const inSteps = /^(?:<\S|```|~~~)/.test(lineAt(state, line))

  for (let size = 16; !survey.isStopped; size *= 4) {
    const end = inSteps ? Math.min(line + size, endLine) : endLine

    state.tokens.length = first
    survey.indentUpTo(line + size)
    runRulesAfter(surveyRule, state, line, end)

    const token = state.tokens[first]
    survey.readUpTo(inSteps || hides(token) ? state.line : 0, hides(token))
    if (state.level === 0 && /^(?:code|html)_block$/.test(token?.type ?? ''))
      survey.readVerbatim(state.line)
    if (state.line < end || end === endLine) break
  }

  return true
}

function hides(token: Token | undefined): boolean {
  return !!token && (!!token.meta?.isLong || /^(?:fence|math_block)/.test(token.type))
}

function startOf({src, eMarks}: BlockState, line: number): number {
  return line > 0 ? src.indexOf('\n', eMarks[line - 1]) + 1 : 0
}
