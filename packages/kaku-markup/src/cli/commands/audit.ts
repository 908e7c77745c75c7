import {audit} from '../../audit.js'
import type {Task} from '../task.js'

export function run({name, source, options, outcome}: Task): string {
  const changes = audit(source.text, options)

  outcome.failed = changes.length > 0
  return changes
    .map((change) => `${name}:${change.line}:${change.column} ${change.name}\n`)
    .join('')
}
