import {
  describeTag,
  type Element,
  type LongForm,
  openLongForm,
  outline,
  type Settings,
  skipMarks,
  tagAt,
  type Warning,
  warningsOf
} from 'kaku-language'
import {nameElement, pushInline, setLevels} from '../element.js'
import type {BlockRule, InlineRule, Token} from '../host.js'
import {pushValue} from '../inline/text.js'
import {pageOf} from '../page.js'
import {wantsWarnings, warn} from '../warnings.js'
import {columnOf, type IndentState} from './indent.js'
import {firstVisibleCode, indentOf, lineAt, pushSide, pushText, withFields} from './lines.js'
import {type FormState, type Layout, type Line, type Run, Survey} from './survey.js'

const leftParenthesis = 40
const lessThan = 60
const leftCurlyBrace = 123

/** The content of an `inline` token that is to hold keys. The host skips an empty content, and no document holds a NUL. */
const keysStandIn = '\0'

/** Reads the keys of a long form in their turn among the page's texts, so that footnotes count in order. */
export const keysOfLongForm: InlineRule = (state) => {
  if (state.src !== keysStandIn) return false

  pageOf(state)?.keys.get(state.tokens)?.()
  state.pos = state.posMax
  return true
}

/** A block tag or an aside that holds blocks. It is surveyed first, to find its end. */
export function longForm(settings: Settings): BlockRule {
  function formAt(state: FormState, line: number): LongForm | undefined {
    const code = firstVisibleCode(state, line)
    if (code !== leftParenthesis && code !== lessThan && code !== leftCurlyBrace) return undefined

    const source = lineAt(state, line)
    const open = skipMarks(source, 0)
    const mayOpen =
      code === leftParenthesis
        ? tagAt(source, open, settings)?.block
        : !source.slice(skipMarks(source, open + 1)).trim()
    return mayOpen ? openLongForm(outline(source, settings), state.kakuDepth ?? 0) : undefined
  }

  return (state: FormState, line, endLine, silent) => {
    // A block quote cannot go on lazily after `> <`. Telling the host so keeps it from reading to the end of the page for each such quote.
    const endsQuote = silent && state.parentType === 'blockquote' && state.sCount[line - 1] === 0
    if (endsQuote && formAt(state, line - 1)) return true

    const form = formAt(state, line)
    if (!form || indentOf(state, line) > 3) return false
    if (silent) return true

    const depth = state.kakuDepth ?? 0

    state.kakuDepth = depth + 1
    state.kakuLayouts ??= new Map()

    const known = state.kakuLayouts.get(line)
    const layout =
      known && known.end <= endLine ? known : new Survey(state, form, line, endLine, settings).run()
    let {end} = layout

    while (state.isEmpty(end - 1)) end--
    state.kakuLayouts.set(line, layout)

    // While an outer long form is surveyed, one token is enough to tell it which lines are taken.
    if (state.kakuSurvey) state.push('kaku_part', '', 0).meta = {isLong: true}
    else pushForm(state, layout, [line, end], settings)

    state.kakuDepth = depth
    state.line = end
    return true
  }
}

/** Add the tokens of a long form: its element, with the blocks of its body in the slot for the first value. */
function pushForm(
  state: FormState,
  {form, lines, runs}: Layout,
  map: [number, number],
  settings: Settings
): void {
  const page = pageOf(state)
  const description = form.syntax && describeTag(form.syntax, settings)
  const named = nameElement(form.tag, description, settings)
  const depth = state.kakuDepth as number
  const ownIndent = columnOf(state, map[0])

  // `pushRun` reads a body at level 0, so at that level this form is directly in the body of its parent.
  const parent = (state.level === 0 && state.kakuParent) || ''

  if (wantsWarnings(state)) warningsOf(form, settings, parent).forEach(report)
  page?.forms.push([form.tag ? `(${form.tag.name}:` : form.line.trim(), ...map])
  withFields(state, {kakuParent: form.tag?.name}, () => pushElement(named.root))

  function report(warning: Warning): void {
    const {start = 0} = warning
    const origin = lines.findLast(({offset}) => offset <= start) as Line
    warn(state, origin, start - origin.offset, warning)
  }

  function pushElement(element: Element): void {
    let text: Element['children'] = []

    const open = pushSide(state, element, named, 1)

    open.map = map

    for (const child of element.children) {
      if (!holdsBody(child)) {
        text.push(child)
        continue
      }

      pushParts(text)
      text = []
      if (typeof child === 'object' && 'tagName' in child) pushElement(child)
      else for (const run of runs) pushRun(state, run, ownIndent)
    }

    pushParts(text)
    for (const side of [open, pushSide(state, element, named, -1)])
      if (element === named.root) side.meta = {...side.meta, isLong: true, name: form.tag?.name}
  }

  /** Add what stands beside the body, such as a caption. It may hold references, so its text is read later. */
  function pushParts(children: Element['children']): void {
    if (children.length === 0) return

    const tokens: Array<Token> = []
    const inline = pushText(state, keysStandIn, map, tokens)

    const read = (): void => {
      pushInline(tokens, state.Token, children, named, (slot) => pushKey(tokens, slot))
      setLevels(tokens)
    }

    page?.keys.set(tokens, read)
    page?.afterInline.push(() => {
      inline.content = tokens.map(({content}) => content).join('')
    })
  }

  function pushKey(tokens: Array<Token>, slot: string | undefined): void {
    for (const origin of lines) {
      const piece = origin.pieces.find(({type, key}) => type === 'markup' && key === slot)
      if (!piece) continue

      const inLink = !!description?.linked.includes(slot)
      pushValue(tokens, piece.text ?? '', state, {
        depth,
        inLink,
        origin,
        offset: piece.start,
        parent: form.tag?.name
      })
    }
  }
}

function holdsBody(child: Element['children'][number]): boolean {
  return (
    typeof child === 'object' && ('slot' in child ? !child.slot : child.children.some(holdsBody))
  )
}

/** Have the host read lines as a document of their own, indented as far as the long form is. */
function pushRun(state: FormState & IndentState, {start, end, cut}: Run, indent: number): void {
  if (start === end) return

  const {src, tokens, sCount, eMarks, blkIndent, level} = state
  const [first, lastEnd] = [tokens.length, eMarks[end - 1] as number]
  const counts = indent > blkIndent ? sCount.slice(start, end) : []

  for (const [index, count] of counts.entries()) {
    if (count >= indent) continue

    state.kakuOutdents ??= new Map()
    if (!state.kakuOutdents.has(start + index)) state.kakuOutdents.set(start + index, count)
    sCount[start + index] = indent
  }

  eMarks[end - 1] = cut ?? lastEnd
  // The language has a limit of its own, so the levels of long forms do not count against the host's.
  const fields = {blkIndent: indent, listIndent: -1, level: 0, lineMax: end, parentType: 'root'}

  // The host's rule for `[a]: /b` reads one character past a line, which here would be the `)`.
  const endsInDefinition = cut && src.slice(state.bMarks[start], cut).includes(']:')
  const shown = endsInDefinition ? `${src.slice(0, cut)}\n${src.slice(cut + 1)}` : src

  withFields(state, {...fields, src: shown}, () => state.md.block.tokenize(state, start, end))

  eMarks[end - 1] = lastEnd
  for (const [index, count] of counts.entries()) sCount[start + index] = count
  for (let index = first; index < tokens.length; index++) (tokens[index] as Token).level += level

  // The host copies the character after a line as its ending. After a cut line, that is a key's or the `)`.
  const last = tokens.findLast(({nesting}) => nesting === 0)
  if (cut && last?.map?.[1] === end && /^(?:fence|html_block)$/.test(last.type))
    last.content = last.content.replace(/[^\n]$/, '\n')
}
