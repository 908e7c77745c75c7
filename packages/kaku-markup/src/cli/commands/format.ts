import {encodeLike} from '../../files/encode.js'
import {format} from '../../format/index.js'
import type {Task} from './task.js'

export async function run({source, options, flags, outcome, limited}: Task): Promise<string> {
  const formatted = limited(() => format(source.text, options))

  if (!flags.check && !flags.write) return formatted
  if (formatted === source.text) return ''
  if (flags.check) throw new Error('is not formatted; run kaku format --write')

  outcome.rewrite = {
    before: source.bytes,
    after: await encodeLike(source, formatted),
    done: 'formatted'
  }
  return ''
}
