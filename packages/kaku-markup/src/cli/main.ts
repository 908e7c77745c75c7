import {readFileSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {loadOptions, parseRequest, type Request} from './arguments.js'
import {reasonOf, UsageError} from './errors.js'
import {help} from './help.js'
import {createPerformer, holdsCode, type Perform} from './perform.js'
import {type Job, plan} from './plan.js'
import {runJobs} from './pool.js'
import type {Outcome} from './task.js'
import {watch} from './watch.js'

const clearLine = '\r\u001b[K'

/** Run the command, and give its exit status. */
export async function main(parameters: Array<string>): Promise<number> {
  process.stdout.on('error', stopWriting)
  process.stderr.on('error', () => undefined)

  try {
    const request = parseRequest(parameters)
    const {flags} = request

    if (flags.help || flags.version) {
      process.stdout.write(flags.help ? help : `${version()}\n`)
      return 0
    }

    if (request.paths.length === 0 && process.stdin.isTTY)
      throw new UsageError('give a file, or pipe text in')

    const options = await loadOptions(flags)
    const perform = createPerformer(request, options)
    const cores = holdsCode(options) ? 1 : availableParallelism()
    const run = (jobs: Array<Job>): Promise<Array<Outcome>> =>
      runAndReport(request, jobs, perform, cores)

    if (flags.watch)
      await watch(
        request,
        async (jobs) => new Map((await run(jobs)).map(({input, uses}) => [input, uses]))
      )
    return (await run(plan(request).jobs)).some(({failed}) => failed) ? 1 : 0
  } catch (error) {
    const isUsage = error instanceof UsageError
    process.stderr.write(`kaku: ${reasonOf(error)}\n${isUsage ? 'See kaku --help.\n' : ''}`)
    return isUsage ? 2 : 1
  }
}

/** @returns The outcomes, without what has been printed. */
async function runAndReport(
  request: Request,
  jobs: Array<Job>,
  perform: Perform,
  cores: number
): Promise<Array<Outcome>> {
  const {output, quiet, watch: watching} = request.flags
  const showsProgress = Boolean(output && !quiet && process.stderr.isTTY)
  const outcomes: Array<Outcome> = []
  let finished = 0
  let failures = 0

  await runJobs(request, jobs, perform, done, cores)

  function done(outcome: Outcome): void {
    const {out, error, failed} = outcome

    outcomes.push({...outcome, out: '', error: ''})
    finished++
    if (failed) failures++
    if (failed) process.exitCode = 1
    if (error) process.stderr.write((showsProgress ? clearLine : '') + error)
    if (out) process.stdout.write(out)
    if (showsProgress) process.stderr.write(`${clearLine}${finished}/${jobs.length}`)
  }

  if (showsProgress || (watching && !quiet)) {
    const what =
      jobs.length === 1 && failures === 0
        ? jobs[0]?.output
        : `${finished - failures - jobs.filter((job) => job.skipped).length} of ${jobs.length} files`
    process.stderr.write(`${showsProgress ? clearLine : ''}kaku: wrote ${what}\n`)
  }

  return outcomes
}

/** A reader that has had enough, as `head` does, is no failure, and undoes none. */
function stopWriting(error: NodeJS.ErrnoException): void {
  const isClosed = error.code === 'EPIPE' || error.code === 'ECONNRESET'

  if (!isClosed) process.stderr.write(`kaku: cannot write the output: ${reasonOf(error)}\n`)
  process.exit(isClosed ? process.exitCode : 1)
}

function version(): string {
  const manifest: {version: string} = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8')
  )
  return manifest.version
}
