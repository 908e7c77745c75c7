import {type Settings, type Warning, warningsInHtml} from 'kaku-language'
import type {CoreState} from './host.js'
import {type Origin, pageOf} from './page.js'

/** What `env.kakuWarnings` holds. Lines and columns count from 1. */
export interface KakuWarning {
  ruleId: string
  reason: string
  line: number
  column: number
}

type State = Pick<CoreState, 'env' | 'md'>

/**
 * For each text that has warnings: where its lines start, how many columns further right the file has
 * each line, and the line of the last warning.
 */
const layouts = new WeakMap<Origin, {starts: Array<number>; shifts: Array<number>; row: number}>()

/** Whether the site collects warnings. Finding them takes time, so ask first. */
export function wantsWarnings({env}: State): boolean {
  return Array.isArray(env?.kakuWarnings)
}

/** Report a warning at an index of a text. */
export function warn(state: State, origin: Origin, index: number, {ruleId, reason}: Warning): void {
  const page = pageOf(state)
  if (!page || !wantsWarnings(state)) return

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
  ;(state.env.kakuWarnings as Array<KakuWarning>).push({ruleId, reason, line: line + 1, column})
}

/** Once a page is read: report the tags in its blocks of raw HTML, and put all warnings in order. */
export function finishWarnings(state: CoreState, settings: Settings): void {
  if (!wantsWarnings(state)) return

  for (const {type, content: text, map} of state.tokens) {
    if (type !== 'html_block' || !map) continue

    const origin = {text, line: map[0]}
    for (const found of warningsInHtml(text, settings)) warn(state, origin, found.start ?? 0, found)
  }

  const warnings = state.env.kakuWarnings as Array<KakuWarning>
  warnings.sort((left, right) => left.line - right.line || left.column - right.column)
}

function shiftOf(text: string, line: string): number {
  return Math.max(line.lastIndexOf(text.trim()), 0) - (text.length - text.trimStart().length)
}

function lineStartsOf(text: string): Array<number> {
  return [0, ...Array.from(text.matchAll(/\n/g), ({index}) => index + 1)]
}
