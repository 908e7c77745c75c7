import {fork} from 'node:child_process'
import type {Request} from './arguments.js'
import type {Decoded} from './decode.js'
import type {Job} from './plan.js'
import type {Outcome} from './task.js'

/** One job whose file has been read, for a process of its own. */
export interface Lone {
  request: Request
  job: Job
  source: Decoded
}

// For a file of the default largest size. Only rendering is quick and lean on every such file.
const megabytes = 5
const rendering = {seconds: 17, heap: 900}
const otherSeconds = 120

/** Do a job in a process of its own, so that no file hangs the command or ends it. */
export function isolate(lone: Lone): Promise<Outcome> {
  const scale = Math.max(lone.source.bytes.length / 2 ** 20 / megabytes, 1)
  const isRender = lone.request.command === 'render'
  const seconds = Math.round((isRender ? rendering.seconds : otherSeconds) * scale)
  const heap = isRender ? [`--max-old-space-size=${Math.round(rendering.heap * scale)}`] : []
  const child = fork(new URL('./lone.js', import.meta.url), {
    execArgv: [...heap, ...process.execArgv.filter((flag) => /^--(?:max|stack)[-_].*=/.test(flag))],
    serialization: 'advanced',
    stdio: ['ignore', 'inherit', 'ignore', 'ipc'],
    timeout: seconds * 1000,
    killSignal: 'SIGKILL'
  })

  return new Promise((resolve, reject) => {
    child.on('message', resolve).on('error', reject).send(lone)
    child.on('close', () => {
      const cause = child.killed ? `takes over ${seconds} seconds` : 'needs too much memory'
      reject(new Error(`${cause}; split it, or flatten what is nested in it`))
    })
  })
}
