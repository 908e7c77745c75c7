// Warnings about lines that look like a long form (`(name:` … `)`), but have stayed text. Each `)` that is left over has one cause: an
// opener that opened nothing, a mistake that has its warning already, or else a `)` too many.
import {createSyntax} from '../scan/fields.js'
import {outline} from '../scan/outline.js'
import {lastAtMost, lineStartsOf} from '../scan/search.js'
import {findShapeLines, type ShapeLine} from '../scan/shape.js'
import {endsPoint, endsSmiley} from '../scan/smiley.js'
import type {Settings} from '../types.js'
import {findListBreaks} from './list-breaks.js'
import {isOneTypoFrom, nearKey} from './near-key.js'
import type {Warning} from './warning.js'

/** A long form that the parser has read: its opener, such as `(tabs:` or `<`, and where it starts and ends. */
export interface ReadForm {
  opener: string
  start: number
  end: number
}

/** An opener, a closer, or a figure that parts a list. */
export interface StructureLine extends ShapeLine {
  partsList?: true
}

const leavesCloser = /^(?:mistyped-(?:opener|tag)|nesting-limit)$/

/** The lines that a warning about structure could be about, in order. Nearly always, there are none. */
export function findStructureLines(
  source: string,
  {tags, disabled}: Settings
): Array<StructureLine> {
  const shapes = findShapeLines(source, tags)
  const breaks = disabled.has('orderedList') ? [] : findListBreaks(source)

  return [
    ...(shapes.every(({name}) => name) ? [] : shapes),
    ...breaks.map((start) => ({start, name: undefined, partsList: true as const}))
  ].sort((left, right) => left.start - right.start)
}

/**
 * Add the warnings about a page's structure to its others. One that names the real cause replaces `unclosed-tag`.
 *
 * @param inText Those of `findStructureLines` that are text, and no code, HTML or part of a long form.
 * @param forms In the order of their starts.
 */
export function withStructureWarnings<Other extends Warning>(
  source: string,
  inText: Array<StructureLine>,
  forms: Array<ReadForm>,
  others: Array<Other>,
  settings: Settings
): Array<Other | Warning> {
  // A last line such as `title: A)` is text, but its `)` is not left over. Nor is that of `author: A :)`.
  const closers = new Set(forms.map(({opener, end}) => opener[0] === '(' && end - 1))
  const mayBeStray = (start: number): boolean => !closers.has(start) && !endsSmiley(source, start)
  const lines = inText.filter((line) => !line.partsList && (line.name || mayBeStray(line.start)))
  const lineStarts = lineStartsOf(source)
  const lineOf = (index = 0): number => lastAtMost(lineStarts, index) + 1
  const warned = new Map(others.map((other) => [lineOf(other.start), other]))
  const causes: Array<ShapeLine> = []
  const warnings = new Set<Other | Warning>(others)
  const shapes = withoutPaired(source, lines, forms, settings).filter(
    ({start, name}) => !name || !leavesCloser.test(warned.get(lineOf(start))?.ruleId ?? '')
  )
  const mistyped = others.filter(({ruleId}) => leavesCloser.test(ruleId))
  const earlier = mistyped.map(({start = 0}) => ({start, name: ''}))
  const ended = formsEnded(source, forms)
  const ends = ended.map(({end}) => end)

  for (const line of [...shapes, ...earlier].sort((left, right) => left.start - right.start)) {
    const {start, name} = line
    const form = ended[lastAtMost(ends, start + 1)]

    if (name !== undefined) {
      causes.push(line)
      continue
    }

    const cause = causes.pop()
    const other = cause && warned.get(lineOf(cause.start))
    const isLone = /^[\s>]*$/.test(source.slice(lineStarts[lineOf(start) - 1], start))
    const warning =
      isLone && cause?.name && openerWarning(source, cause, start, other?.ruleId, settings)

    if (warning && other?.ruleId === 'unclosed-tag') warnings.delete(other)
    if (warning) warnings.add(warning)
    if (cause || forms.length === 0) continue

    if (form?.suspect.opener[0] === '(' && hasEndedEarly(source, form.suspect, settings)) {
      warnings.add(earlyEnd(form.suspect.opener, form.suspect.end - 1))
      continue
    }

    const {opener, start: from, end: to = 0} = form?.suspect ?? {}
    const where = opener
      ? `. The \`${opener}\` on line ${lineOf(from)} has ended on line ${lineOf(to - 1)}`
      : ''
    const reason = `This \`)\` closes nothing, so the page shows it${where}; remove the closer that is too many, or write \`\\)\``
    warnings.add({ruleId: 'stray-closer', reason, start, end: start + 1})
  }

  for (const {start, partsList} of inText) {
    const reason =
      'This figure ends the list, so the next item counts from 1 again; indent the figure by two spaces'
    if (partsList) warnings.add({ruleId: 'restarted-list', reason, start, end: start + 1})
  }

  return [...warnings]
}

/** The warning for a `)` that ends a tag, though a later one was meant to. */
export function earlyEnd(opener: string, start: number): Warning {
  const reason = `This \`)\` ends \`${opener}\`, so the page shows the rest as text; write \`\\)\` to keep it in the tag`
  return {ruleId: 'early-end', reason, start, end: start + 1}
}

/** Whether the closer of a long form is that of a numbered point, or the partner of a `(` in its body. */
function hasEndedEarly(source: string, {start, end}: ReadForm, settings: Settings): boolean {
  const lastLines = source.slice(Math.max(start + 1, end - 2000), end)
  if (!lastLines.endsWith(')')) return false
  return endsPoint(source, end - 1) || (outline(lastLines, settings).closer[0] as number) < 0
}

/** The reason of a warning with the lines that it names moved, for a tool that has parsed only a part of a file. */
export function movedReason(
  {ruleId, reason}: {ruleId?: string | undefined; reason: string},
  move: (line: number) => number
): string {
  return ruleId === 'stray-closer'
    ? reason.replace(/(?<= on line )\d+/g, (line) => `${move(Number(line))}`)
    : reason
}

/** Drop the lines whose parenthesis has an ordinary partner in its paragraph, as in `foo(⏎)` and `(see: a⏎b)`. */
function withoutPaired(
  source: string,
  lines: Array<ShapeLine>,
  forms: Array<ReadForm>,
  settings: Settings
): Array<ShapeLine> {
  const places = lines.map(({start}) => start)
  const shaped = new Set([...places, ...forms.flatMap(({start, end}) => [start, end - 1])])
  const kept = new Set<number>()

  for (const {0: text, index: from} of source.matchAll(/(?:^[ \t>]*[^\s>].*(?:\r\n?|\n|$))+/gm)) {
    if (lastAtMost(places, from - 1) === lastAtMost(places, from + text.length - 1)) continue

    const {next} = outline(text, settings)
    const open: Array<number> = []

    for (let index = 0; index < text.length; index = next[index] as number) {
      const partner = text[index] === ')' ? open.pop() : undefined

      if (text[index] === '(') open.push(from + index)
      if (partner === undefined || (shaped.has(partner) && shaped.has(from + index)))
        kept.add(from + index)
      else kept.delete(partner)
    }
  }

  return lines.filter(({start}) => kept.has(start))
}

/**
 * For the end of each form, in order: the form that a closer too many has likely ended. After
 * `(tabs:⏎(tab:⏎)⏎)⏎(tab:⏎)`, that is the `tabs` from which the last `tab` has fallen out.
 */
function formsEnded(
  source: string,
  forms: Array<ReadForm>
): Array<{end: number; suspect: ReadForm}> {
  const sorted = forms.toSorted((left, right) => left.end - right.end)
  let [holder, held]: Array<ReadForm | undefined> = []

  return sorted.map((form, index) => {
    const before = sorted[index - 1]
    const hasFallenOut =
      before &&
      before.end <= form.start &&
      form.opener === held?.opener &&
      !source.slice(before.end, form.start).trim()

    if (!hasFallenOut) [holder, held] = before && before.start > form.start ? [form, before] : []
    return {end: form.end, suspect: (hasFallenOut && holder) || form}
  })
}

/** Why an opener that has its `)` has opened no long form. Nothing for a short tag that wraps. */
function openerWarning(
  source: string,
  {start, name = ''}: ShapeLine,
  closer: number,
  ruleId: string | undefined,
  settings: Settings
): Warning | undefined {
  const tag = settings.tags.get(name)
  const range = {start: start + 1, end: start + 1 + name.length}

  if (!tag) {
    const suggestion = [...settings.tags.keys()].find((known) => isOneTypoFrom(name, known, true))
    const reason = `\`${name}\` is not a tag, so the page shows it as text; ${suggestion ? `did you mean \`${suggestion}\`?` : 'declare it in `tags`, or write `\\(`'}`
    return {ruleId: 'unknown-tag', reason, ...range, suggestion}
  }

  if (tag.value.kind !== 'markup' || settings.disabled.has(name)) return undefined

  if (!tag.block) {
    const reason = `\`${name}\` has no long form, so it cannot hold paragraphs and stays text; declare it with \`block: true\``
    return ruleId === 'unclosed-tag' ? {ruleId, reason, ...range} : undefined
  }

  const [, gap = '', word] =
    /^([ \t]*)([a-z][\w-]*):\s/.exec(source.slice(range.end + 1, range.end + 80)) ?? []
  if (/-(?:key|value)$/.test(ruleId ?? '')) return undefined

  if (!word) {
    const reason = `\`(${name}:\` stays text; to hold paragraphs, start the text on the line after it`
    // With no blank line before its `)`, it is a short tag that wraps.
    const wraps = !/\n[ \t>]*\r?\n/.test(source.slice(start, closer))
    return ruleId || wraps ? undefined : {ruleId: 'unclosed-tag', reason, ...range}
  }

  if (tag.spellings.has(word)) {
    const reason = `The value after \`${word}:\` does not fit that key, so this is no long form`
    return ruleId === 'unclosed-tag' || tag.yieldsToProse
      ? {ruleId: 'invalid-value', reason, ...range}
      : undefined
  }

  // The name of a component's prop, as `syncKey` is, may be typed for its key.
  const suggestion =
    [...tag.keys].find(([, {prop}]) => prop === word)?.[0] ??
    nearKey(word, createSyntax(tag, outline('', settings)), false)
  const advice = suggestion
    ? `did you mean \`${suggestion}:\`?`
    : `its keys are: ${[...tag.keys.keys()].join(', ') || 'none'}`
  const reason = `\`${word}:\` is not a key of \`${name}\`, so this is no long form; ${advice}`
  const at = range.end + 1 + gap.length
  const wordRange = {start: at, end: at + word.length}
  return {ruleId: suggestion ? 'mistyped-key' : 'unknown-key', reason, ...wordRange, suggestion}
}
