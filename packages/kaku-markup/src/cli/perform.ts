import type {Options} from '../options.js'
import type {Command, Request} from './arguments.js'
import {reasonOf} from './errors.js'
import {type Kind, kindOf, optionsFor} from './kinds.js'
import type {Job} from './plan.js'
import {readSource} from './read.js'
import type {Outcome, Run} from './task.js'
import {writeFile} from './write.js'

// Loading is most of the time that one small file takes, so a command loads only what it needs.
const commands: Readonly<Record<Command, () => Promise<{run: Run}>>> = {
  audit: () => import('./commands/audit.js'),
  check: () => import('./commands/check.js'),
  convert: () => import('./commands/convert.js'),
  format: () => import('./commands/format.js'),
  render: () => import('./commands/render.js')
}

/** Create the function that does one job. It never throws. */
export function createPerformer(
  {command, flags}: Request,
  given: Options
): (job: Job) => Promise<Outcome> {
  const optionsByKind: Partial<Record<Kind, Options>> = {}

  return async (job) => {
    const name = job.input === '-' ? '<stdin>' : job.input
    const outcome: Outcome = {out: '', error: '', failed: false}

    if (job.skipped) return {...outcome, error: `kaku: ${name}: skipped, as it ${job.skipped}\n`}

    try {
      if (job.refusal) throw new Error(job.refusal)

      const kind = kindOf(job.input) ?? (flags.to === 'kaku' ? 'markdown' : 'kaku')
      const source = await readSource(job.input, flags)

      if (source.guessed) {
        outcome.error += `kaku: ${name}: not UTF-8, so read as ${source.encoding}; pass --encoding if that is wrong\n`
      }

      optionsByKind[kind] ??= await optionsFor(kind, given)
      const {run} = await commands[command]()
      const result = await run({job, name, source, options: optionsByKind[kind], flags, outcome})

      if (job.output) writeFile(job.output, result)
      else outcome.out = result
    } catch (error) {
      outcome.error += `kaku: ${name}: ${reasonOf(error)}\n`
      outcome.failed = true
    }

    return outcome
  }
}
