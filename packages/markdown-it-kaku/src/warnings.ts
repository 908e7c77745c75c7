import {type Settings, type Warning, warningsInHtml, warningsInProse} from 'kaku-language'
import {logWarnings} from './generators.js'
import type {CoreState} from './host.js'
import {type Origin, type Page, pageOf} from './page.js'

type State = Pick<CoreState, 'env' | 'md'>

/**
 * For each text that has warnings: where its lines start, how many columns further right the file has
 * each line, and the line of the last warning.
 */
const layouts = new WeakMap<Origin, {starts: Array<number>; shifts: Array<number>; row: number}>()

/** The lists that we have put in an `env`, as opposed to those that a site has given us. */
const ownLists = new WeakSet<object>()

/** Choose the list for the warnings of a page. An `env` that is used again loses those of the page before. */
export function startWarnings({env, inlineMode}: CoreState, page: Page): void {
  const given = env?.kakuWarnings ?? undefined
  // A plugin may parse a title, or a part of the page, with the page's `env`.
  const isStale = ownLists.has(given as object) && !inlineMode && !page.outer

  if (given === undefined || isStale) {
    page.warnings = []
    ownLists.add(page.warnings)
    // A frozen `env` refuses this, silently.
    if (env) Reflect.set(env, 'kakuWarnings', page.warnings)
  } else if (Array.isArray(given)) {
    page.warnings = given
  }
}

/** Whether the site collects warnings. Finding them takes time, so ask first. */
export function wantsWarnings(state: State): boolean {
  return !!pageOf(state)?.warnings
}

/** Report a warning at an index of a text. */
export function warn(state: State, origin: Origin, index: number, {ruleId, reason}: Warning): void {
  const page = pageOf(state)
  if (!page?.warnings) return

  const layout = layouts.get(origin) ?? {starts: lineStartsOf(origin.text), shifts: [], row: 0}

  // Warnings come nearly in order, so the line is near that of the last.
  while (Number(layout.starts[layout.row]) > index) layout.row--
  while (Number(layout.starts[layout.row + 1]) <= index) layout.row++

  const {row} = layout
  const start = layout.starts[row] as number
  const line = origin.line + row

  layouts.set(origin, layout)
  page.lineStarts ??= lineStartsOf(page.state.src)

  // The host keeps no columns, so look for the text's line in the file's line.
  layout.shifts[row] ??= shiftOf(
    origin.text.slice(start, layout.starts[row + 1]),
    page.state.src.slice(page.lineStarts[line], page.lineStarts[line + 1])
  )

  const column = Math.max(index - start + layout.shifts[row], 0) + 1
  page.warnings.push({ruleId, reason, line: line + 1, column})
}

/** Once a page is read: report what stayed text in its paragraphs and raw HTML, and put all warnings in order. */
export function finishWarnings(state: CoreState, settings: Settings): void {
  const {warnings, outer} = pageOf(state) ?? {}
  if (!warnings) return

  const hasWideColon = state.src.includes('：')
  let isInParagraph = false

  for (const {type, content: text, map} of state.tokens) {
    const isProse = hasWideColon && isInParagraph
    isInParagraph = type === 'paragraph_open'
    if (!map || (type !== 'html_block' && !isProse)) continue

    const origin = {text, line: map[0]}

    for (const found of (isProse ? warningsInProse : warningsInHtml)(text, settings))
      warn(state, origin, found.start ?? 0, found)
  }

  warnings.sort((left, right) => left.line - right.line || left.column - right.column)
  if (ownLists.has(warnings) && !outer && !state.inlineMode) logWarnings(state, warnings)
}

function shiftOf(text: string, line: string): number {
  return Math.max(line.lastIndexOf(text.trim()), 0) - (text.length - text.trimStart().length)
}

function lineStartsOf(text: string): Array<number> {
  return [0, ...Array.from(text.matchAll(/\n/g), ({index}) => index + 1)]
}
