import {
  deliverWarnings,
  findStructureLines,
  isHeeded,
  lastAtMost,
  lineStartsOf,
  type Settings,
  type Warning,
  warningsInHtml,
  withStructureWarnings
} from 'kaku-language'
import {factsIn, isGenerator} from './generators.js'
import type {CoreState, Env} from './host.js'
import {type KakuWarning, type Origin, type Page, pageOf} from './page.js'

type State = Pick<CoreState, 'env' | 'md'>

/**
 * For each text that has warnings: where its lines start, how many columns further right the file has
 * each line, and the line of the last warning.
 */
const layouts = new WeakMap<Origin, {starts: Array<number>; shifts: Array<number>; row: number}>()

/**
 * The lists that we have put in an `env`, as opposed to those that a site has given us. Each has the
 * steps that fill it, which are taken when `env.kakuWarnings` is first read.
 */
const ownLists = new WeakMap<object, Array<() => void>>()

/** The `env`s of texts that are read a second time, only for their warnings. */
export const rereads: WeakSet<object> = new WeakSet()

/** Choose the list for the warnings of a page. An `env` that is used again loses those of the page before. */
export function startWarnings(state: CoreState, page: Page, settings: Settings): void {
  const {env, inlineMode} = state
  let list = listOf(env)

  // A plugin may parse a title, or a part of the page, with the page's `env`.
  if (env && (list === undefined || (ownLists.has(list as object) && !inlineMode && !page.outer))) {
    list = []
    ownLists.set(list as object, [])
    // A frozen `env` refuses this, silently.
    Reflect.set(env, 'kakuWarnings', list)
  }

  const steps = ownLists.get(list as object)
  const isWantedNow = steps ? logs(state) || page.outer?.warnings : !!list

  if (settings.warnings || isWantedNow) page.warnings = []
  else if (steps && !page.outer) steps.push(rereader(state, list as Array<KakuWarning>))
}

/** `env.kakuWarnings`, without finding any. */
function listOf(env: Env | undefined): unknown {
  const get = env && Object.getOwnPropertyDescriptor(env, 'kakuWarnings')?.get
  return (get && 'list' in get ? get.list : env?.kakuWarnings) ?? undefined
}

/** Eleventy and VitePress never look at `env` again, so there the log is the default. */
function logs({env, inlineMode}: CoreState): boolean {
  return !inlineMode && isGenerator(env) && ownLists.has(listOf(env) as object)
}

/** A step that reads a text again, with only the rules from our first to our last, and adds its warnings to `list`. */
function rereader({src, md, env, inlineMode}: CoreState, list: Array<KakuWarning>): () => void {
  // The host and markdown-it-footnote add to these as they read.
  const {references, footnotes} = env

  return () => {
    const found: Array<KakuWarning> = []
    const fields = Object.getOwnPropertyDescriptors({references, footnotes, kakuWarnings: found})
    const state = Object.assign(new md.core.State(src, md, Object.create(env, fields)), {
      inlineMode
    })
    const rules = md.core.ruler.__rules__
    const indexOf = (name: string): number => rules.findIndex((rule) => rule.name === name)

    rereads.add(state.env)
    for (const {enabled, fn} of rules.slice(indexOf('kaku_start'), indexOf('kaku_split') + 1))
      if (enabled) fn(state)
    for (const warning of found) list.push(warning)
  }
}

/** Make the first read of `env.kakuWarnings` find them. Most sites never look, and finding them takes time. */
function findWhenRead(env: Env): void {
  const list = listOf(env)
  const steps = ownLists.get(list as object) ?? []
  if (steps.length === 0) return

  function get(): unknown {
    for (const step of steps.splice(0)) step()
    return list
  }

  get.list = list
  Reflect.defineProperty(env, 'kakuWarnings', {configurable: true, enumerable: true, get, set})
}

/** A site that sets `env.kakuWarnings` makes a plain field of it again. */
function set(this: Env, value: unknown): void {
  Reflect.defineProperty(this, 'kakuWarnings', {
    configurable: true,
    enumerable: true,
    writable: true,
    value
  })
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

/** Once a page is read: report the tags in its raw HTML, the aside that has become some, and its structure. */
export function finishWarnings(state: CoreState, settings: Settings): void {
  const page = pageOf(state)
  if (!page?.warnings) return

  for (const {type, content: text, map} of state.tokens) {
    if (!map || type !== 'html_block') continue

    const origin = {text, line: map[0]}
    for (const found of warningsInHtml(text, settings)) warn(state, origin, found.start ?? 0, found)
  }

  page.warnings = withStructure(page, page.warnings, settings)
}

function withStructure(
  {state, forms, keys}: Page,
  others: Array<KakuWarning>,
  settings: Settings
): Array<KakuWarning> {
  const {src, tokens} = state
  const shapes = findStructureLines(src, settings)
  if (shapes.length === 0) return others

  const starts = [...lineStartsOf(src), src.length + 1]
  const startOf = (line: number): number => starts[line] as number
  const textLines = new Set<number>()

  for (const {type, children, map} of tokens) {
    // A cell's token has no `map`, so its row stands for it. The token of a long form's keys covers all lines of the form, so it is left out.
    const isText = type === 'tr_open' || (children && !keys.has(children))
    for (let line = map?.[0] ?? 0; isText && map && line < map[1]; line++) textLines.add(line)
  }

  return withStructureWarnings(
    src,
    shapes.filter(({start}) => textLines.has(lastAtMost(starts, start))),
    forms.map(([opener, start, end]) => ({
      opener,
      start: src.indexOf(opener.charAt(0), startOf(start)),
      end: startOf(end - 1) + src.slice(startOf(end - 1), startOf(end)).trimEnd().length
    })),
    others.map((other) => ({...other, start: startOf(other.line - 1) + other.column - 1})),
    settings
  ).map(({ruleId, reason, start = 0}) => {
    const line = lastAtMost(starts, start)
    return {ruleId, reason, line: line + 1, column: start - startOf(line) + 1}
  })
}

/**
 * Put the warnings of a page in `env.kakuWarnings`, in order, and do what the `warnings` option says.
 *
 * @throws With `warnings: 'error'`, if there are any.
 */
export function deliver(state: CoreState, page: Page | undefined, settings: Settings): void {
  const {env, src: text} = state

  if (!page?.outer) findWhenRead(env)
  if (!page?.warnings?.length) return

  const list = listOf(env)
  const warnings = page.warnings
    .filter((warning) => isHeeded(warning, settings))
    .sort((left, right) => left.line - right.line || left.column - right.column)
  const mode = settings.warnings ?? (logs(state) ? 'log' : undefined)

  if (page.outer?.warnings) page.outer.warnings = page.outer.warnings.concat(warnings)
  else if (Array.isArray(list)) for (const warning of warnings) list.push(warning)

  if (!page.outer)
    deliverWarnings(mode, warnings, {text, path: factsIn(env).path}, logs(state) ? '[kaku] ' : '')
}

function shiftOf(text: string, line: string): number {
  return Math.max(line.lastIndexOf(text.trim()), 0) - (text.length - text.trimStart().length)
}
