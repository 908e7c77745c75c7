// `--reporter`: the problems of a whole run, for a program to read.
import {relative, sep} from 'node:path'
import {printable} from 'kaku-language'
import type {Outcome, Problem} from './commands/task.js'
import {nameOf} from './jobs/perform.js'

export function reportFor(reporter: string, outcomes: Array<Outcome>): string {
  const files = new Map<string, Array<Problem>>()

  for (const {job, problems} of outcomes) {
    if (!job.skipped && !files.has(nameOf(job))) files.set(nameOf(job), [])

    for (const problem of problems) {
      if (!files.has(problem.file)) files.set(problem.file, [])
      files.get(problem.file)?.push(problem)
    }
  }

  // Threads finish in any order.
  const sorted = [...files].sort(([left], [right]) => (left < right ? -1 : 1))
  if (reporter === 'github')
    return sorted.flatMap(([, problems]) => problems.map(annotationOf)).join('')

  // The shape of vfile-reporter-json.
  const messageOf = ({file: _, ...message}: Problem): object => ({...message, source: 'kaku'})
  return `${JSON.stringify(sorted.map(([path, problems]) => ({path, messages: problems.map(messageOf)})))}\n`
}

/** A workflow command of GitHub Actions. With `%`, line endings, and in its fields `:` and `,` encoded, no text can end it. */
function annotationOf({file, line, column, place, ruleId, reason, fatal}: Problem): string {
  const end = place && 'end' in place ? place.end : undefined
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', file).replaceAll(sep, '/')
  // GitHub marks ten lines a step, and its log has only this text of the others.
  const text = `${[path, line, column].filter(Boolean).join(':')} ${reason}${ruleId ? ` (${ruleId})` : ''}`
  const fields = Object.entries({
    file: path,
    line,
    endLine: end?.line,
    // GitHub takes columns only within one line.
    ...((end?.line ?? line) === line && {col: column, endColumn: end?.column}),
    title: ruleId
  }).flatMap(([name, value]) => (value ? `${name}=${encode(`${value}`, /[%\r\n:,]/g)}` : []))

  return `::${fatal ? 'error' : 'warning'} ${fields.join(',')}::${encode(text, /[%\r\n]/g)}\n`
}

function encode(text: string, unsafe: RegExp): string {
  return printable(text.replace(unsafe, encodeURIComponent))
}
