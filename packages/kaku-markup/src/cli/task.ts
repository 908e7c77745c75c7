import type {Options} from '../options.js'
import type {Flags} from './arguments.js'
import type {Decoded} from './decode.js'
import type {Job} from './plan.js'

/** What a job has to say, for standard output and standard error. */
export interface Outcome {
  input: string
  out: string
  error: string
  failed: boolean
  /** The other files that the result depends on, for watching. */
  uses: Array<string>
}

/** One file, read and ready for a command. */
export interface Task {
  job: Job
  /** What to call it in messages. */
  name: string
  source: Decoded
  /** Those for its kind of file, and those that were given. */
  options: Options
  given: Options
  flags: Flags
  pages: Map<string, string>
  outcome: Outcome
}

/** Does a task, and gives its output. It throws to refuse the file. */
export type Run = (task: Task) => Promise<string> | string

/** The path of a task's file, which standard input has not. */
export function pathOf({job}: Task): string | undefined {
  return job.input === '-' ? undefined : job.input
}

export function mayInclude({flags, source}: Task): boolean {
  return !!flags.include && /\(include:/i.test(source.text)
}
