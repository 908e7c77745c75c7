import {type Kind, kindOf, optionsFor} from '../kinds.js'
import {needsTree, type Options} from '../options.js'
import type {Command, Request} from './arguments.js'
import type {Decoded} from './decode.js'
import {reasonOf} from './errors.js'
import type {Job} from './plan.js'
import {readSource} from './read.js'
import type {Outcome, Run} from './task.js'
import {writeFile} from './write.js'

// No smaller file is known to come near the limits of time or memory.
const isolatedSize = 200_000

// Loading is most of the time that one small file takes, so a command loads only what it needs.
const commands: Readonly<Record<Command, () => Promise<{run: Run}>>> = {
  audit: () => import('./commands/audit.js'),
  check: () => import('./commands/check.js'),
  convert: () => import('./commands/convert.js'),
  format: () => import('./commands/format.js'),
  render: () => import('./commands/render.js')
}

/** Does one job, and never throws. Given a source, it reads no file. */
export type Perform = (job: Job, source?: Decoded) => Promise<Outcome>

/** Whether options hold a user's code, which may count on seeing every page in one thread. */
export function holdsCode(options: Options): boolean {
  return needsTree(options) || !!options.tags
}

export function createPerformer(request: Request, given: Options): Perform {
  const {command, flags} = request
  const optionsByKind: Partial<Record<Kind, Options>> = {}

  return async (job, known) => {
    const name = job.input === '-' ? '<stdin>' : job.input
    const outcome: Outcome = {input: job.input, out: '', error: '', failed: false, uses: []}

    if (job.skipped) return {...outcome, error: `kaku: ${name}: skipped, as it ${job.skipped}\n`}

    try {
      if (job.refusal) throw new Error(job.refusal)

      const kind = kindOf(job.input) ?? (flags.to === 'kaku' ? 'markdown' : 'kaku')
      const source = known ?? (await readSource(job.input, flags))

      if (!known && source.bytes.length > isolatedSize && !holdsCode(given)) {
        return await (await import('./isolate.js')).isolate({request, job, source})
      }

      if (source.guessed) {
        outcome.error += `kaku: ${name}: not UTF-8, so read as ${source.encoding}; pass --encoding if that is wrong\n`
      }

      optionsByKind[kind] ??= await optionsFor(kind, given)
      const {run} = await commands[command]()
      const result = await run({
        job,
        name,
        source,
        options: optionsByKind[kind],
        given,
        flags,
        pages: request.pages ?? new Map(),
        outcome
      })

      if (job.output) writeFile(job.output, result)
      else outcome.out = result
    } catch (error) {
      // An included file has a place of its own.
      outcome.error += `kaku: ${(error as {file?: string}).file || name}: ${reasonOf(error)}\n`
      outcome.failed = true
    }

    return outcome
  }
}
