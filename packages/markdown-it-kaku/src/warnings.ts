import {deliverWarnings, type Settings, type Warning, warningsInHtml} from 'kaku-language'
import {factsIn, isGenerator} from './generators.js'
import type {CoreState} from './host.js'
import {type KakuWarning, type Origin, type Page, pageOf} from './page.js'

type State = Pick<CoreState, 'env' | 'md'>

/**
 * For each text that has warnings: where its lines start, how many columns further right the file has
 * each line, and the line of the last warning.
 */
const layouts = new WeakMap<Origin, {starts: Array<number>; shifts: Array<number>; row: number}>()

/** The lists that we have put in an `env`, as opposed to those that a site has given us. */
const ownLists = new WeakSet<object>()

/** Choose the list for the warnings of a page. An `env` that is used again loses those of the page before. */
export function startWarnings({env, inlineMode}: CoreState, page: Page, settings: Settings): void {
  const given = env?.kakuWarnings ?? undefined
  // A plugin may parse a title, or a part of the page, with the page's `env`.
  const isStale = ownLists.has(given as object) && !inlineMode && !page.outer

  if (given !== false || settings.warnings) page.warnings = []
  if (given !== undefined && !isStale) return

  const list: Array<KakuWarning> = []
  ownLists.add(list)
  // A frozen `env` refuses this, silently.
  if (env) Reflect.set(env, 'kakuWarnings', list)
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

/** Once a page is read: report the tags in its raw HTML, and the aside that has become some. */
export function finishWarnings(state: CoreState, settings: Settings): void {
  for (const {type, content: text, map} of wantsWarnings(state) ? state.tokens : []) {
    if (!map || type !== 'html_block') continue

    const origin = {text, line: map[0]}
    for (const found of warningsInHtml(text, settings)) warn(state, origin, found.start ?? 0, found)
  }
}

/**
 * Put the warnings of a page in `env.kakuWarnings`, in order, and do what the `warnings` option says.
 *
 * @throws With `warnings: 'error'`, if there are any.
 */
export function deliver(state: CoreState, page: Page | undefined, settings: Settings): void {
  if (!page?.warnings?.length) return

  const {env, src: text, inlineMode} = state
  const list = env?.kakuWarnings
  const warnings = page.warnings
    .filter(({ruleId}) => !settings.ignoreWarnings?.includes(ruleId))
    .sort((left, right) => left.line - right.line || left.column - right.column)
  // Eleventy and VitePress never look at `env` again, so there the log is the default.
  const logs = ownLists.has(list as object) && !inlineMode && isGenerator(env)
  const mode = settings.warnings ?? (logs ? 'log' : undefined)

  if (page.outer?.warnings) page.outer.warnings = page.outer.warnings.concat(warnings)
  else if (Array.isArray(list)) for (const warning of warnings) list.push(warning)

  if (!page.outer)
    deliverWarnings(mode, warnings, {text, path: factsIn(env).path}, logs ? '[kaku] ' : '')
}

function shiftOf(text: string, line: string): number {
  return Math.max(line.lastIndexOf(text.trim()), 0) - (text.length - text.trimStart().length)
}

function lineStartsOf(text: string): Array<number> {
  return [0, ...Array.from(text.matchAll(/\n/g), ({index}) => index + 1)]
}
