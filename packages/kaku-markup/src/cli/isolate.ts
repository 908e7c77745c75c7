import {once} from 'node:events'
import {Worker} from 'node:worker_threads'
import type {Request} from './arguments.js'
import type {Decoded} from './decode.js'
import type {Job} from './plan.js'
import type {Outcome} from './task.js'

/** One job whose file has been read, for a thread of its own. */
export interface Lone {
  request: Request
  job: Job
  source: Decoded
}

// For rendering a file of the default largest size.
const limits = {megabytes: 5, seconds: 17, heap: 800}

/** Do a job in a thread that can be stopped, so that no file hangs the command or ends it. */
export async function isolate(lone: Lone): Promise<Outcome> {
  const scale = Math.max(lone.source.bytes.length / 2 ** 20 / limits.megabytes, 1)
  const isRender = lone.request.command === 'render'
  const seconds = Math.round(limits.seconds * scale)
  const worker = new Worker(new URL('./worker.js', import.meta.url), {
    workerData: lone,
    resourceLimits: isRender
      ? {maxOldGenerationSizeMb: limits.heap * scale, maxYoungGenerationSizeMb: 64}
      : {}
  })

  try {
    const [outcome] = await once(
      worker,
      'message',
      isRender ? {signal: AbortSignal.timeout(seconds * 1000)} : {}
    )
    return outcome as Outcome
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException
    const cause =
      code === 'ABORT_ERR'
        ? `takes over ${seconds} seconds`
        : code === 'ERR_WORKER_OUT_OF_MEMORY' && 'needs too much memory'
    throw cause ? new Error(`${cause}; split it, or flatten what is nested in it`) : error
  } finally {
    await worker.terminate()
  }
}
