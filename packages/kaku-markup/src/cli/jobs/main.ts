import {readFileSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {reasonOf} from '../../files/errors.js'
import {copiesAssets, loadOptions, parseRequest, type Request, UsageError} from '../arguments.js'
import type {Outcome} from '../commands/task.js'
import {help} from '../help.js'
import {note} from '../note.js'
import {prettierRemark, useFoundConfig} from '../project.js'
import {Delivery} from './deliver.js'
import {createPerformer, holdsCode, type Perform} from './perform.js'
import {plan} from './plan.js'
import {runJobs} from './pool.js'
import type {Round} from './watch.js'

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

    if (request.paths.length === 0 && process.stdin.isTTY && !flags['ignore-unknown'])
      throw new UsageError('give a file, or pipe text in')

    if (process.platform === 'win32')
      request.paths = request.paths.flatMap((await import('./wildcards.js')).expandWildcards)

    const remarks = [await useFoundConfig(request), request.command === 'check' && prettierRemark()]
    for (const remark of remarks) if (remark && !flags.quiet) process.stderr.write(note(remark))

    const options = await loadOptions(request)
    const perform = createPerformer(request, options)
    const cores = holdsCode(options) ? 1 : availableParallelism()
    const run = (round: Round): Promise<Array<Outcome>> => runRound(request, round, perform, cores)

    if (flags.watch) await (await import('./watch.js')).watch(request, run)

    const outcomes = await run({...plan(request), earlier: []})
    const status = outcomes.some(({failed}) => failed) ? 1 : 0

    // Set the status before printing, since a closed pipe ends the process at once.
    process.exitCode = status
    if (flags.reporter)
      process.stdout.write((await import('../reporters.js')).reportFor(flags.reporter, outcomes))
    return status
  } catch (error) {
    const isUsage = error instanceof UsageError
    process.stderr.write(note(reasonOf(error)) + (isUsage ? 'See kaku --help.\n' : ''))
    return isUsage ? 2 : 1
  }
}

/** Do jobs, and write and print what comes of them. The outcomes that it returns are emptied of that text, to save memory. */
async function runRound(
  request: Request,
  {jobs, ledger, earlier}: Round,
  perform: Perform,
  cores: number
): Promise<Array<Outcome>> {
  const {fix, include, output, quiet, watch: watching, write} = request.flags
  const showsProgress = Boolean(output && !quiet && process.stderr.isTTY)
  const say = (text: string): unknown =>
    process.stderr.write((showsProgress ? clearLine : '') + text)
  const writer = output || write || fix ? await import('../../files/write.js') : undefined
  const delivery = new Delivery(request, ledger, writer, say)
  // With includes or assets, write nothing until all pages are read: the last page may use a file that the first would overwrite.
  const waits = copiesAssets(request.flags) || Boolean(output && include)
  const outcomes: Array<Outcome> = []

  await runJobs(request, jobs, perform, done, cores)

  if (waits) {
    const order = new Map(jobs.map(({input}, index) => [input, index]))

    // Threads finish in any order, and of two that clash the same one must lose each time.
    outcomes.sort(
      (left, right) => Number(order.get(left.job.input)) - Number(order.get(right.job.input))
    )
    for (const outcome of [...earlier, ...outcomes]) delivery.noteReads(outcome)
    for (const outcome of earlier) delivery.claimAssets(outcome)
    for (const outcome of outcomes) delivery.deliver(outcome)
  }

  if (showsProgress || (watching && !quiet)) {
    const written = outcomes.filter(({job, failed}) => !failed && !job.skipped)
    const only = jobs.length === 1 && written[0]?.job.output
    say(note(`wrote ${only || `${written.length} of ${jobs.length} files`}`))
  }

  return outcomes

  function done(outcome: Outcome): void {
    outcomes.push(outcome)
    if (!waits) delivery.deliver(outcome)
    if (showsProgress) say(`${outcomes.length}/${jobs.length}`)
  }
}

/** Exit quietly when the pipe closes, as in `kaku a.kaku | head`. A status of failure that is set stays. */
function stopWriting(error: NodeJS.ErrnoException): void {
  const isClosed = error.code === 'EPIPE' || error.code === 'ECONNRESET'

  if (!isClosed) process.stderr.write(note('cannot write the output', reasonOf(error)))
  process.exit(isClosed ? process.exitCode : 1)
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')).version
}
