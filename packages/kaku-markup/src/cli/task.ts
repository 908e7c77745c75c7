import type {Options} from '../options.js'
import type {Flags} from './arguments.js'
import type {Decoded} from './decode.js'
import type {Job} from './plan.js'

/** What a job has to say, for standard output and standard error. */
export interface Outcome {
  out: string
  error: string
  failed: boolean
}

/** One file, read and ready for a command. */
export interface Task {
  job: Job
  /** What to call it in messages. */
  name: string
  source: Decoded
  options: Options
  flags: Flags
  outcome: Outcome
}

/** Does a task, and gives its output. It throws to refuse the file. */
export type Run = (task: Task) => Promise<string> | string
