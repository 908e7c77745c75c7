import {dirname, resolve} from 'node:path'
import type {Pluggable} from 'unified'
import {isInside} from '../../files/paths.js'
import remarkKakuInclude from '../../include/plugin.js'
import {readTree} from '../../parse/tree.js'
import {megabytesOf} from '../arguments.js'
import {mayInclude, pathOf, type Task} from './task.js'

/** The tree of a task's source, with its includes if `--include` is on, and a file with its warnings. */
export function readTreeOf(task: Task, path = pathOf(task)): ReturnType<typeof readTree> {
  const {source, options, outcome, limited} = task
  const include = mayInclude(task) ? includePlugin(task) : undefined
  return limited(() => readTree(source.text, options, {path, include, includes: outcome.includes}))
}

/**
 * The plugin for `--include`. It reads only inside the folder that is built. For a lone file that is
 * the current folder, or the file's own if it lies outside that. `--include-from` names more.
 */
export function includePlugin({job, flags, source}: Task): Pluggable {
  const root =
    job.root ?? (job.input === '-' || isInside('.', job.input) ? '.' : dirname(job.input))
  const roots = [root, ...(flags['include-from'] ?? [])].map((folder) => resolve(folder))
  const maxSize = megabytesOf(flags) * 2 ** 20 - source.bytes.length
  return [remarkKakuInclude, {root: roots, maxSize, encoding: flags.encoding}]
}
