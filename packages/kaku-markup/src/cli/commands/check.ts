import {check} from '../../check.js'
import {report} from '../report.js'
import type {Task} from '../task.js'

export function run({name, source, options, outcome}: Task): string {
  const messages = check(source.text, options)

  outcome.failed = messages.length > 0
  outcome.error += report(name, messages)
  return ''
}
