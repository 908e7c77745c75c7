import {runInThisContext} from 'node:vm'

export const timeLimit = 10_000

/** The CPU time of a run in milliseconds, the characters that it gave, and what it threw. */
export async function costOf(run, source) {
  const before = process.cpuUsage()
  let result
  let error

  try {
    // Only a script's time limit can stop a regular expression.
    globalThis.kakuWork = () => run(source)
    result = await runInThisContext('kakuWork()', {timeout: timeLimit})
  } catch (thrown) {
    error = thrown
  }

  const {user, system} = process.cpuUsage(before)
  return {time: (user + system) / 1000, output: lengthOf(result), error}
}

/** The least time of three runs, since the first also compiles code. */
export async function bestTimeOf(run, source) {
  let {time: best} = await costOf(run, source)

  for (let round = 1; round < 3 && best < 1500; round++)
    best = Math.min(best, (await costOf(run, source)).time)

  return best
}

/** A result is a text, a file, or a list of either or of warnings. */
function lengthOf(result = '') {
  if (Array.isArray(result)) return result.reduce((sum, item) => sum + lengthOf(item), 0)
  return String(result).length
}
