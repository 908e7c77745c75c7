import {type Warning, warningsInHtml} from 'kaku-language'
import type {Origin, Page} from './page.js'

/** What `env.kakuWarnings` holds. Lines and columns count from 1. */
export interface KakuWarning {
  ruleId: string
  reason: string
  line: number
  column: number
}

/** For each line of a text: its index, and how far right of that the file has it. */
const layouts = new WeakMap<Origin, {starts: Array<number>; shifts: Array<number>; row: number}>()

export function wantsWarnings(page: Page | undefined): page is Page {
  return Array.isArray(page?.state.env?.kakuWarnings)
}

/** Report a warning at an index of a text. */
export function warn(page: Page, {ruleId, reason}: Warning, origin: Origin, index: number): void {
  const layout = layouts.get(origin) ?? {starts: lineStartsOf(origin.text), shifts: [], row: 0}

  // Warnings come nearly in order, so the line is near that of the last.
  while (Number(layout.starts[layout.row]) > index) layout.row--
  while (Number(layout.starts[layout.row + 1]) <= index) layout.row++

  const {row} = layout
  const start = layout.starts[row] as number
  const line = origin.line + row

  layouts.set(origin, layout)
  page.lineStarts ??= lineStartsOf(page.state.src)

  // The host keeps no columns, but a line of text ends its line of the file, or is a cell in it.
  layout.shifts[row] ??= shiftOf(
    origin.text.slice(start, layout.starts[row + 1]),
    page.state.src.slice(page.lineStarts[line], page.lineStarts[line + 1])
  )

  const column = Math.max(index - start + layout.shifts[row], 0) + 1
  ;(page.state.env.kakuWarnings as Array<KakuWarning>).push({
    ruleId,
    reason,
    line: line + 1,
    column
  })
}

/** Report the tags in blocks of raw HTML. */
export function warnOfHtml(page: Page): void {
  for (const {type, content: text, map} of page.state.tokens) {
    if (type !== 'html_block' || !map) continue

    const origin = {text, line: map[0]}
    for (const warning of warningsInHtml(text, page.settings))
      warn(page, warning, origin, warning.start ?? 0)
  }
}

function shiftOf(text: string, line: string): number {
  return Math.max(line.lastIndexOf(text.trim()), 0) - (text.length - text.trimStart().length)
}

function lineStartsOf(text: string): Array<number> {
  const starts = [0]
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1))
    starts.push(index + 1)
  return starts
}
