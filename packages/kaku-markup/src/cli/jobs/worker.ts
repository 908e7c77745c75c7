import {parentPort, workerData} from 'node:worker_threads'
import {loadOptions} from '../arguments.js'
import {createPerformer} from './perform.js'
import {drain, type Queue} from './pool.js'

const queue = workerData as Queue
const perform = createPerformer(queue.request, await loadOptions(queue.request))

await drain(queue, perform, (outcome) => parentPort?.postMessage(outcome))
