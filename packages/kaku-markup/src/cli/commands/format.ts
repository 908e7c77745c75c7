import {format} from '../../format/index.js'
import {rewriteFile} from '../rewrite.js'
import type {Task} from '../task.js'

export async function run({job, source, options, flags, outcome}: Task): Promise<string> {
  const formatted = format(source.text, options)

  if (!flags.check && !flags.write) return formatted
  if (formatted === source.text) return ''
  if (flags.check) throw new Error('is not formatted; run kaku format --write')

  await rewriteFile(job.input, source, formatted)
  if (!flags.quiet) outcome.error += `kaku: formatted ${job.input}\n`
  return ''
}
