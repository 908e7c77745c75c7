import type {FileUse} from 'kaku-language'
import type {Message} from '../../check/index.js'
import type {Decoded} from '../../files/read.js'
import {mayHoldInclude} from '../../html/include-tag.js'
import type {Options} from '../../options.js'
import type {Flags} from '../arguments.js'

/** One file of a run, before it is read. */
export interface Job {
  /** A path, or `-` for standard input. */
  input: string
  /** The folder that it was found in, if it was not named itself. */
  root?: string
  /** Missing for standard output. */
  output?: string
  size: number
  /** Changes when the file does. */
  version: string
  /** Why it cannot be done. */
  refusal?: string
  /** Why it is passed over, which is no failure. */
  skipped?: string
}

/** A file that a page names, to be copied beside it. Its paths are full. */
export interface Asset {
  /** Its path as the page has it, for messages. */
  name: string
  use: FileUse
  source: string
  target: string
  /** The folder that it must be in, and the folder that its copy goes into. */
  root: string
  output: string
}

/** A warning or an error as plain data, with the fields of a vfile message. */
export interface Problem
  extends Partial<
    Pick<Message, 'actual' | 'column' | 'expected' | 'line' | 'place' | 'ruleId' | 'suggestion'>
  > {
  /** The name of its file. */
  file: string
  reason: string
  fatal: boolean
}

/** All that comes of a job. A job writes nothing itself: the main thread does, from this plain data. */
export interface Outcome {
  job: Job
  /** For the job's output file, or for standard output. Missing if the job was refused. */
  result?: string | undefined
  /** For the job's own file: the bytes that were read, those to write, and the word for what was done. */
  rewrite?: {before: Buffer; after: Buffer; done: 'fixed' | 'formatted'} | undefined
  /** For standard error. */
  error: string
  /** For `--reporter`. */
  problems: Array<Problem>
  failed: boolean
  /** The files that the page includes, or would if they were there. */
  includes: Array<string>
  assets: Array<Asset>
  /** The sources that the page links to, and that the build lacks so far. */
  awaited: Array<string>
}

/** One file, read and ready for a command. */
export interface Task {
  job: Job
  /** What to call it in messages. */
  name: string
  source: Decoded
  /** The options for its kind of file, and the options as the user gave them. */
  options: Options
  given: Options
  flags: Flags
  /** Maps the full path of each source of the run to that of its output file. */
  pages: Map<string, string>
  outcome: Outcome
  /** Do the work whose cost depends on the document. It throws when that takes too long. */
  limited<Result>(work: () => Result): Result
}

/** Does a task, and gives its result. It throws to refuse the file. */
export type Run = (task: Task) => Promise<string> | string

/** The path of a task's file. Nothing for standard input. */
export function pathOf({job}: Task): string | undefined {
  return job.input === '-' ? undefined : job.input
}

export function mayInclude({flags, source}: Pick<Task, 'flags' | 'source'>): boolean {
  return !!flags.include && mayHoldInclude(source.text)
}
