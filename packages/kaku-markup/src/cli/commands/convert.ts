import type {VFile} from 'vfile'
import {type ConvertOptions, convert} from '../../convert/index.js'
import {report} from '../report.js'
import type {Task} from '../task.js'

export function run({name, source, options, flags, outcome}: Task): string {
  const messages: VFile['messages'] = []
  const text = convert(source.text, {
    ...options,
    to: flags.to as ConvertOptions['to'],
    onWarning: (message) => messages.push(message)
  })

  outcome.error += report(name, messages)
  return text && /[^\r\n]$/.test(text.slice(-1)) ? text + (/\r\n?/.exec(text)?.[0] ?? '\n') : text
}
