import {fork} from 'node:child_process'
import type {Decoded} from '../../files/read.js'
import type {Request} from '../arguments.js'
import type {Job, Outcome} from '../commands/task.js'
import {heapFor, secondsFor, tooCostly} from '../limits.js'

/** What the child process is sent: one job, whose file has been read. */
export interface ChildInput {
  request: Request
  job: Job
  source: Decoded
}

/**
 * Do a job in a child process, which can run out of memory without ending the command.
 * A worker thread would not do: one large allocation there aborts the whole process.
 */
export function isolate(input: ChildInput): Promise<Outcome> {
  const {command, flags} = input.request
  const seconds = secondsFor(command, flags)
  const heap = heapFor(command, flags)
  const child = fork(new URL('./child.js', import.meta.url), [`${process.pid}`], {
    execArgv: [
      ...(heap ? [`--max-old-space-size=${heap}`] : []),
      ...process.execArgv.filter((flag) => /^--(?:max|stack)[-_].*=/.test(flag))
    ],
    serialization: 'advanced',
    stdio: ['ignore', 'inherit', 'ignore', 'ipc'],
    timeout: seconds * 1000,
    killSignal: 'SIGKILL'
  })

  return new Promise((resolve, reject) => {
    child.on('message', resolve).on('error', reject).send(input)
    child.on('close', () => reject(tooCostly(child.killed ? seconds : undefined)))
  })
}
