import {reasonOf} from '../../files/errors.js'
import {type Decoded, readSource} from '../../files/read.js'
import {needsTree, type Options} from '../../options.js'
import {type Kind, kindOf, optionsFor} from '../../parse/kinds.js'
import {withinStack} from '../../parse/limits.js'
import {type Command, megabytesOf, type Request} from '../arguments.js'
import {type Job, mayInclude, type Outcome, type Problem, type Run} from '../commands/task.js'
import {isTimeout, secondsFor, tooCostly, withinTime} from '../limits.js'
import {note} from '../note.js'

/** A larger file goes straight to a child process. */
const isolatedSize = 200_000
/** A smaller file is first tried in this process, for too short a time to fill the memory. */
const trialMilliseconds = 1500
/** A file up to this size is rendered with no time limit, since setting one up takes almost as long as the rendering. */
const untimedSize = 30_000

// Loading is most of the time that one small file takes, so a command loads only what it needs.
const commands: Readonly<Record<Command, () => Promise<{run: Run}>>> = {
  audit: () => import('../commands/audit.js'),
  check: () => import('../commands/check.js'),
  convert: () => import('../commands/convert.js'),
  format: () => import('../commands/format.js'),
  render: () => import('../commands/render.js')
}

/** Does one job, and never throws. The child process passes the source that the command has read. */
export type Perform = (job: Job, source?: Decoded) => Promise<Outcome>

/** Whether options hold a user's code, which may count on seeing every page in one thread. */
export function holdsCode(options: Options): boolean {
  return needsTree(options) || !!options.tags
}

export function createPerformer(request: Request, given: Options): Perform {
  const {command, flags} = request
  const seconds = secondsFor(command, flags)
  const optionsByKind: Partial<Record<Kind, Options>> = {}

  return async (job, passed) => {
    const outcome: Outcome = {
      job,
      error: '',
      problems: [],
      failed: false,
      includes: [],
      assets: [],
      awaited: []
    }

    try {
      if (job.skipped) {
        // A file that `convert` skips is a failure if it holds Kaku, since the site then still needs Kaku.
        const failed =
          command === 'convert' &&
          (await (await import('../commands/convert.js')).fileHoldsKaku(job, flags, given))
        return {...outcome, failed, error: note(nameOf(job), `skipped, as it ${job.skipped}`)}
      }

      if (job.refusal) throw new Error(job.refusal)

      const source = passed ?? (await readSource(job.input, megabytesOf(flags), flags.encoding))

      if (passed || holdsCode(given)) {
        if (await runHere(outcome, source, seconds * 1000)) return outcome
        throw tooCostly(seconds)
      }

      if (
        source.bytes.length <= isolatedSize &&
        (await runHere(outcome, source, trialMilliseconds))
      )
        return outcome

      // The child process repeats the whole job, so drop the messages of this try.
      outcome.error = ''
      return await (await import('./isolate.js')).isolate({request, job, source})
    } catch (error) {
      // An error in an included file is reported under that file's name.
      const {file: included, line, column} = error as Partial<Problem>
      const [file, reason] = [included || nameOf(job), reasonOf(error)]

      if (flags.reporter) outcome.problems.push({file, line, column, reason, fatal: true})
      else outcome.error += note(file, reason)
      return {...outcome, failed: true}
    }
  }

  /** Run the command on a source in this thread, and give whether it ended in time. */
  async function runHere(
    outcome: Outcome,
    source: Decoded,
    milliseconds: number
  ): Promise<boolean> {
    const {job} = outcome
    const kind = kindOf(job.input) ?? (flags.to === 'kaku' ? 'markdown' : 'kaku')
    const isCheap =
      command === 'render' && source.bytes.length <= untimedSize && !mayInclude({flags, source})
    const {run} = await commands[command]()

    optionsByKind[kind] ??= await optionsFor(kind, given)

    try {
      outcome.result = await run({
        job,
        name: nameOf(job),
        source,
        options: optionsByKind[kind],
        given,
        flags,
        pages: request.pages ?? new Map(),
        outcome,
        limited: (work) => withinStack(isCheap ? work : () => withinTime(milliseconds, work))
      })
      return true
    } catch (error) {
      if (isTimeout(error)) return false
      throw error
    }
  }
}

export function nameOf({input}: Job): string {
  return input === '-' ? '<stdin>' : input
}
