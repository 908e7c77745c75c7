// The process that `isolate` starts.
import {once} from 'node:events'
import {loadOptions} from './arguments.js'
import type {Lone} from './isolate.js'
import {createPerformer} from './perform.js'

const [{request, job, source}] = (await once(process, 'message')) as [Lone]
const perform = createPerformer(request, await loadOptions(request.flags))

process.send?.(await perform(job, source), () => process.disconnect())
