import {type FSWatcher, realpathSync, watch as watchFolder} from 'node:fs'
import {dirname} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import type {Request} from './arguments.js'
import {reasonOf} from './errors.js'
import {type Job, plan, statOf, versionOf} from './plan.js'

// Editors save in several steps.
const settleMilliseconds = 50

/** Gives, for each input, the other files that its result depends on. */
type Run = (jobs: Array<Job>) => Promise<Map<string, Array<string>>>

/** Run all jobs, and from then on those whose file, or a file that it uses, is new or has changed. It never ends. */
export async function watch(request: Request, run: Run): Promise<never> {
  const uses = new Map<string, Array<string>>()
  let versions: Map<string, string> | undefined
  let watchers: Array<FSWatcher> = []

  for (let isFirst = true; ; isFirst = false) {
    const stale = watchers
    // Folders are watched, not files, as a save often replaces the file. They are watched before
    // the files are looked at, so that no change falls in between.
    const changed = new Promise<unknown>((resolve) => {
      const {folders, jobs} = plan(request)
      const files = jobs.flatMap(({input}) => [input, ...(uses.get(input) ?? [])])
      watchers = [...new Set([...folders, ...files.flatMap(foldersOf)])].flatMap((folder) =>
        tryWatch(folder, resolve)
      )
    })
    for (const watcher of stale) watcher.close()

    const {jobs} = plan(request)
    const now = new Map(jobs.map((job) => [job.input, stateOf(job)]))
    const due = jobs.filter(({input}) => versions?.get(input) !== now.get(input))
    let usesOthers = false

    for (const [input, files] of due.length > 0 ? await run(due) : []) {
      if (`${files}` === `${uses.get(input) ?? []}`) continue

      uses.set(input, files)
      now.set(input, stateOf(jobs.find((job) => job.input === input) as Job))
      usesOthers = true
    }

    versions = now
    if (watchers.length === 0) throw new Error('there is no folder left to watch')
    if (isFirst && !request.flags.quiet) process.stderr.write('kaku: watching for changes\n')
    // Their folders have yet to be watched.
    if (usesOthers) continue

    await changed
    await setTimeout(settleMilliseconds)
  }

  function stateOf({input, version, refusal}: Job): string {
    const others = (uses.get(input) ?? []).map((path) => versionOf(statOf(path)))
    return [version, refusal, ...others].join()
  }
}

/** The folders in which a file can change: its own, or the nearest that exists, and that of a link's target. */
function foldersOf(path: string): Array<string> {
  let folder = dirname(path)
  while (!statOf(folder) && folder !== dirname(folder)) folder = dirname(folder)
  return statOf(path) ? [folder, dirname(realpathSync(path))] : [folder]
}

function tryWatch(folder: string, changed: (event: unknown) => void): Array<FSWatcher> {
  try {
    return [watchFolder(folder, changed).on('error', changed)]
  } catch (error) {
    process.stderr.write(`kaku: cannot watch ${folder}: ${reasonOf(error)}\n`)
    return []
  }
}
