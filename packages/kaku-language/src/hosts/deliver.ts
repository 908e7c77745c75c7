// The `warnings` option, which takes a page's warnings to the writer where the host would drop them.

import type {Options} from '../types.js'
import {printable} from '../warnings/printable.js'
import {movedReason} from '../warnings/structure.js'
import {splitFrontMatter} from './front-matter.js'

/** A warning at its place in the text that the host has given us. A vfile message will do. */
export interface PlacedWarning {
  ruleId?: string | undefined
  reason: string
  line?: number | undefined
  column?: number | undefined
  /** Its file, if that is not the page, but one that the page includes. */
  file?: string | undefined
}

/** The text that was parsed, and the file that it is from. */
export interface WarnedPage {
  text: string
  path?: string | undefined
}

interface Host {
  console: {warn(text: string): void}
  process?: {
    cwd?(): string
    getBuiltinModule?(name: 'fs'): {readFileSync(path: string, encoding: 'utf8'): string}
  }
}

// This runs in browsers too, so it imports nothing of Node's.
const host = globalThis as unknown as Host

/** The lines that were printed. Many hosts compile a page twice: for the server and for the browser. */
const printed = new Set<string>()

/** Whether the option `ignoreWarnings` lets a warning through. */
export function isHeeded(
  {ruleId = ''}: Pick<PlacedWarning, 'ruleId'>,
  {ignoreWarnings}: Pick<Options, 'ignoreWarnings'>
): boolean {
  return !ignoreWarnings?.includes(ruleId)
}

/** Each warning as a line for a log: `posts/a.md:3:1 The reason (rule-id)`. */
export function formatWarnings(warnings: Array<PlacedWarning>, page: WarnedPage): Array<string> {
  const skipped = warnings.length > 0 ? linesCutOff(page) : 0

  return warnings.map(({file, line = 1, column = 1, reason, ruleId}) => {
    const isOwn = !file || file === page.path
    const place = `${nameOf(isOwn ? page.path : file)}:${line + (isOwn ? skipped : 0)}:${column}`
    return printable(
      `${place} ${movedReason({ruleId, reason}, (named) => named + (isOwn ? skipped : 0))} (${ruleId})`
    )
  })
}

/**
 * Do with a page's warnings what the `warnings` option says.
 *
 * @throws With `'error'`, an error whose message has them all.
 */
export function deliverWarnings(
  mode: Options['warnings'],
  warnings: Array<PlacedWarning>,
  page: WarnedPage,
  prefix = ''
): undefined {
  if (!mode || warnings.length === 0) return

  const lines = formatWarnings(warnings, page)

  if (mode === 'error') {
    const count = lines.length === 1 ? 'a warning' : `${lines.length} warnings`
    throw new Error([`Kaku has ${count}, and \`warnings\` is \`'error'\`:`, ...lines].join('\n'))
  }

  for (const line of lines) {
    if (!printed.has(line)) host.console.warn(prefix + line)
    // With no path, the same line may be about another text.
    if (page.path) printed.add(line)
  }
}

function nameOf(path: string | undefined): string {
  const folder = host.process?.cwd?.() ?? ''
  const isInside = folder && path?.startsWith(folder) && /[/\\]/.test(path.charAt(folder.length))
  return isInside ? (path as string).slice(folder.length + 1) : path || '<input>'
}

/** How many lines of the file stand before the text. Many hosts cut off the front matter, and some trim the rest. */
function linesCutOff({text, path}: WarnedPage): number {
  const linesBefore = (part: string, from: number): number =>
    part.slice(0, from + Math.max(part.slice(from).search(/\S/), 0)).split('\n').length

  try {
    const file = path && host.process?.getBuiltinModule?.('fs').readFileSync(path, 'utf8')
    if (!file) return 0

    const inFile = splitFrontMatter(file).matter
    const inText = splitFrontMatter(text).matter
    const hasMatter = inText.replace(/\s/g, '') === inFile.replace(/\s/g, '')
    return linesBefore(file, inFile.length) - linesBefore(text, hasMatter ? inText.length : 0)
  } catch {
    // A host can make up a page that has no file.
    return 0
  }
}
