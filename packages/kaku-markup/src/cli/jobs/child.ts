// The process that `isolate` starts. Its one argument is the id of the command's process.
import {once} from 'node:events'
import {Worker} from 'node:worker_threads'
import {loadOptions} from '../arguments.js'
import type {ChildInput} from './isolate.js'
import {createPerformer} from './perform.js'

new Worker(new URL('./watchdog.js', import.meta.url), {workerData: Number(process.argv[2])}).unref()

const [{request, job, source}] = (await once(process, 'message')) as [ChildInput]
const perform = createPerformer(request, await loadOptions(request))

process.send?.(await perform(job, source), () => process.exit())
