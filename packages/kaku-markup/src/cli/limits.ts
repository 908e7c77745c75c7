// How much time and memory one document may take. Both grow with `--max-size`.
import {type Context, createContext, runInContext} from 'node:vm'
import {type Command, type Flags, megabytesOf} from './arguments.js'

let context: Context | undefined

/** The time limit of one document. The commands that build a tree are slower than `render`, and get longer. */
export function secondsFor(command: Command, flags: Flags): number {
  return scaled(command === 'render' ? 17 : 120, flags)
}

/** In megabytes. Other commands than `render` have Node's own limit. */
export function heapFor(command: Command, flags: Flags): number | undefined {
  return command === 'render' ? scaled(900, flags) : undefined
}

/** Do synchronous work, and stop it when its time is up. It then throws an error that `isTimeout` knows. */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result {
  // `vm` is the one way to stop JavaScript that runs in this thread.
  context = Object.assign(context ?? createContext(), {work})
  return runInContext('work()', context, {timeout: milliseconds, displayErrors: false})
}

export function isTimeout(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
}

/** The refusal of a document that has passed its limit of time, or with no `seconds` that of memory. */
export function tooCostly(seconds?: number): Error {
  const cause = seconds ? `takes over ${seconds} seconds` : 'needs too much memory'
  return new Error(`${cause}; split it, or flatten what is nested in it`)
}

function scaled(limit: number, flags: Flags): number {
  return Math.round(limit * Math.max(megabytesOf(flags) / megabytesOf({}), 1))
}
