import {parentPort, workerData} from 'node:worker_threads'
import {loadOptions} from './arguments.js'
import type {Lone} from './isolate.js'
import {createPerformer} from './perform.js'
import {drain, type Queue} from './pool.js'

const work = workerData as Lone | Queue
const perform = createPerformer(work.request, await loadOptions(work.request.flags))

if ('job' in work) {
  parentPort?.postMessage(
    await perform(work.job, {...work.source, bytes: Buffer.from(work.source.bytes)})
  )
} else {
  await drain(work, perform, (outcome) => parentPort?.postMessage(outcome))
}
