import {once} from 'node:events'
import {setImmediate} from 'node:timers/promises'
import type {Request} from '../arguments.js'
import type {Job, Outcome} from '../commands/task.js'

/** The jobs, and a counter of those taken that all threads share. */
export interface Queue {
  request: Request
  jobs: Array<Job>
  taken: Int32Array
}

// About what one thread renders in the time that a worker needs to start and warm up.
const bytesPerWorker = 2_000_000
// Opening and writing a file take about as long as rendering this many bytes.
const bytesPerFile = 3000

/** How many threads, beside this one, pay for their start. Results for standard output keep their order. */
export function workerCount(jobs: Array<Job>, cores: number): number {
  if (jobs.some((job) => job.input === '-' || !(job.output ?? job.refusal ?? job.skipped))) return 0
  const bytes = jobs.reduce((sum, job) => sum + job.size + bytesPerFile, 0)
  return Math.max(Math.min(cores - 1, jobs.length - 1, Math.floor(bytes / bytesPerWorker)), 0)
}

/** Do all jobs, on as many cores as helps. */
export async function runJobs(
  request: Request,
  jobs: Array<Job>,
  perform: (job: Job) => Promise<Outcome>,
  done: (outcome: Outcome) => void,
  cores: number
): Promise<void> {
  const queue: Queue = {request, jobs, taken: new Int32Array(new SharedArrayBuffer(4))}
  const workers = Array.from({length: workerCount(jobs, cores)}, async () => {
    const {Worker} = await import('node:worker_threads')
    await once(
      new Worker(new URL('./worker.js', import.meta.url), {workerData: queue}).on('message', done),
      'exit'
    )
  })

  await Promise.all([drain(queue, perform, done), ...workers])
}

/** Take jobs from the queue until there are none. */
export async function drain(
  {jobs, taken}: Queue,
  perform: (job: Job) => Promise<Outcome>,
  done: (outcome: Outcome) => void
): Promise<void> {
  for (let job = jobs[Atomics.add(taken, 0, 1)]; job; job = jobs[Atomics.add(taken, 0, 1)]) {
    done(await perform(job))
    // Lets messages of workers, and the news of a closed pipe, come in.
    await setImmediate()
  }
}
