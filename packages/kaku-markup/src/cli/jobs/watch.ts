import {dirname} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {type FSWatcher, watch as watchFolders} from 'chokidar'
import {reasonOf} from '../../files/errors.js'
import {foldersUpFrom, realPathOf, statOf, versionOf} from '../../files/paths.js'
import type {Request} from '../arguments.js'
import type {Job, Outcome} from '../commands/task.js'
import {note} from '../note.js'
import type {Ledger} from './ledger.js'
import {plan} from './plan.js'

// Editors save in several steps, and chokidar drops the changes that follow one by 50 ms.
const settleMilliseconds = 100

/** The jobs to do now. Without `--watch` there is one round, of all jobs. */
export interface Round {
  jobs: Array<Job>
  ledger: Ledger
  /** The latest outcomes of the jobs that need not be done again. */
  earlier: Array<Outcome>
}

/** Run all jobs, and from then on those whose file, or a file that it uses, is new or has changed. It never ends. */
export async function watch(
  request: Request,
  run: (round: Round) => Promise<Array<Outcome>>
): Promise<never> {
  const latest = new Map<string, Outcome>()
  let states = new Map<string, string>()
  let watcher: FSWatcher | undefined
  let watched = ''
  let wake: (event: unknown) => void

  for (let isFirst = true; ; isFirst = false) {
    const changed = new Promise((resolve) => (wake = resolve))
    const {jobs, folders, ledger} = plan(request)
    const now = new Map(jobs.map((job) => [job.input, stateOf(job)]))
    const isDue = ({input}: Job): boolean => states.get(input) !== now.get(input)
    const earlier = jobs.flatMap((job) => (!isDue(job) && latest.get(job.input)) || [])
    const outcomes = jobs.some(isDue) ? await run({jobs: jobs.filter(isDue), ledger, earlier}) : []

    for (const outcome of outcomes) {
      const {job} = outcome
      const used = usesOf(job).join()

      latest.set(job.input, outcome)
      if (usesOf(job).join() !== used) now.set(job.input, stateOf(job))
    }

    states = now

    const files = new Set(jobs.flatMap((job) => [job.input, ...usesOf(job)]))
    const needed = [...new Set([...folders, ...[...files].flatMap(foldersOf)])]
    const identities = needed.map((folder) => `${folder}:${statOf(folder)?.birthtimeNs}`).join()

    // A watcher loses a folder that is removed and made again, as by a checkout.
    if (identities !== watched) {
      watched = identities
      await watcher?.close()
      // chokidar first reports all files that are there. That starts another round, so no change since this round is missed.
      watcher = watchFolders(needed, {depth: 0})
        .on('all', (event) => wake(event))
        .on('error', (error) => process.stderr.write(note('cannot watch', reasonOf(error))))
    }

    if (isFirst && !request.flags.quiet) process.stderr.write(note('watching for changes'))

    await changed
    await setTimeout(settleMilliseconds)
  }

  /** The other files that a job's result depends on. */
  function usesOf({input}: Job): Array<string> {
    const {includes = [], assets = [], awaited = []} = latest.get(input) ?? {}
    return [...includes, ...assets.map(({source}) => source), ...awaited]
  }

  /** A text that changes when a job needs doing again. */
  function stateOf(job: Job): string {
    return [job.version, job.refusal, ...usesOf(job).map((path) => versionOf(statOf(path)))].join()
  }
}

/** The folders to watch for a file: its own, or the nearest that exists, and that of a link's target. */
function foldersOf(path: string): Array<string> {
  const nearest = foldersUpFrom(dirname(path)).find(statOf) ?? '.'
  return statOf(path) ? [nearest, dirname(realPathOf(path))] : [nearest]
}
