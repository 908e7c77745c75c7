import {type FSWatcher, realpathSync, watch as watchFolder} from 'node:fs'
import {dirname} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {reasonOf} from '../../node/errors.js'
import {statOf, versionOf} from '../../node/identity.js'
import type {Request} from '../arguments.js'
import type {Job, Outcome} from '../commands/task.js'
import {note} from '../note.js'
import type {Ledger} from './ledger.js'
import {plan} from './plan.js'

// Editors save in several steps.
const settleMilliseconds = 50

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
  let watchers: Array<FSWatcher> = []

  for (let isFirst = true; ; isFirst = false) {
    const stale = watchers
    // Folders are watched, not files, as a save often replaces the file. They are watched before
    // the files are looked at, so that no change falls in between.
    const changed = new Promise<unknown>((resolve) => {
      const {folders, jobs} = plan(request)
      const files = jobs.flatMap((job) => [job.input, ...usesOf(job)])
      watchers = [...new Set([...folders, ...files.flatMap(foldersOf)])].flatMap((folder) =>
        tryWatch(folder, resolve)
      )
    })
    for (const watcher of stale) watcher.close()

    const {jobs, ledger} = plan(request)
    const now = new Map(jobs.map((job) => [job.input, stateOf(job)]))
    const isDue = ({input}: Job): boolean => states.get(input) !== now.get(input)
    const earlier = jobs.flatMap((job) => (!isDue(job) && latest.get(job.input)) || [])
    const outcomes = jobs.some(isDue) ? await run({jobs: jobs.filter(isDue), ledger, earlier}) : []
    let usesNewFiles = false

    for (const outcome of outcomes) {
      const {job} = outcome
      const used = usesOf(job).join()

      latest.set(job.input, outcome)
      if (usesOf(job).join() === used) continue
      now.set(job.input, stateOf(job))
      usesNewFiles = true
    }

    states = now
    if (watchers.length === 0) throw new Error('there is no folder left to watch')
    if (isFirst && !request.flags.quiet) process.stderr.write(note('watching for changes'))
    // A job may have found further files that it uses, whose folders are not watched yet.
    if (usesNewFiles) continue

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
  let folder = dirname(path)
  while (!statOf(folder) && folder !== dirname(folder)) folder = dirname(folder)
  return statOf(path) ? [folder, dirname(realpathSync(path))] : [folder]
}

function tryWatch(folder: string, changed: (event: unknown) => void): Array<FSWatcher> {
  try {
    return [watchFolder(folder, changed).on('error', changed)]
  } catch (error) {
    process.stderr.write(note(`cannot watch ${folder}`, reasonOf(error)))
    return []
  }
}
