import {printable} from 'kaku-language'
import {audit} from '../../check/audit.js'
import type {Task} from './task.js'

export function run({name, source, options, outcome, limited}: Task): string {
  const changes = limited(() => audit(source.text, options))

  outcome.failed = changes.length > 0
  return changes
    .map((change) => `${printable(name)}:${change.line}:${change.column} ${change.name}\n`)
    .join('')
}
