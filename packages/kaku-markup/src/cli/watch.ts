import {type FSWatcher, watch as watchFolder} from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import type {Request} from './arguments.js'
import {reasonOf} from './errors.js'
import {type Job, plan} from './plan.js'

// Editors save in several steps.
const settleMilliseconds = 50

/** Run all jobs, and from then on those whose file is new or has changed. It never ends. */
export async function watch(
  request: Request,
  run: (jobs: Array<Job>) => Promise<unknown>
): Promise<never> {
  let versions: Map<string, string> | undefined
  let watchers: Array<FSWatcher> = []

  for (;;) {
    const stale = watchers
    // Folders are watched, not files, as a save often replaces the file. They are watched before
    // the files are looked at, so that no change falls in between.
    const changed = new Promise<unknown>((resolve) => {
      watchers = [...plan(request).folders].flatMap((folder) => tryWatch(folder, resolve))
    })
    for (const watcher of stale) watcher.close()

    const {jobs} = plan(request)
    const due = jobs.filter((job) => versions?.get(job.input) !== job.version + job.refusal)

    if (due.length > 0) await run(due)
    if (!versions && !request.flags.quiet) process.stderr.write('kaku: watching for changes\n')
    versions = new Map(jobs.map((job) => [job.input, job.version + job.refusal]))

    if (watchers.length === 0) throw new Error('there is no folder left to watch')
    await changed
    await setTimeout(settleMilliseconds)
  }
}

function tryWatch(folder: string, changed: (event: unknown) => void): Array<FSWatcher> {
  try {
    return [watchFolder(folder, changed).on('error', changed)]
  } catch (error) {
    process.stderr.write(`kaku: cannot watch ${folder}: ${reasonOf(error)}\n`)
    return []
  }
}
