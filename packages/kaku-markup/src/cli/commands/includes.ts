import {dirname, resolve} from 'node:path'
import type {Pluggable} from 'unified'
import remarkKakuInclude from '../../include/plugin.js'
import {isInside} from '../../node/paths.js'
import {megabytesOf} from '../arguments.js'
import type {Task} from './task.js'

/** The plugin for `--include`. Its root is the folder of the build; for a lone file, the current folder if it is in that. */
export function includePlugin({job, flags, source}: Task): Pluggable {
  const root =
    job.root ?? (job.input === '-' || isInside('.', job.input) ? '.' : dirname(job.input))
  const maxSize = megabytesOf(flags) * 2 ** 20 - source.bytes.length
  return [remarkKakuInclude, {root: resolve(root), maxSize, encoding: flags.encoding}]
}
