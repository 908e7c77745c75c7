import type {VFile} from 'vfile'
import {type ConvertOptions, convertWith} from '../../convert/index.js'
import {toText} from '../../convert/to-text.js'
import {readTree} from '../../document/tree.js'
import {report} from '../report.js'
import {includePlugin} from './includes.js'
import {pageAddress} from './site.js'
import {mayInclude, pathOf, type Task} from './task.js'

export function run(task: Task): string {
  const {job, name, source, options, flags, outcome, limited} = task
  const messages: VFile['messages'] = []
  const text = limited(() =>
    mayInclude(task)
      ? toText(
          readTree(
            source.text,
            {...options, gfm: options.gfm ?? true},
            {path: pathOf(task), include: includePlugin(task), includes: outcome.includes}
          ).tree
        )
      : convertWith(
          source.text,
          {
            ...options,
            to: flags.to as ConvertOptions['to'],
            onWarning: (message) => messages.push(message)
          },
          job.output ? (address) => pageAddress(address, task) : undefined
        )
  )

  outcome.error += report(name, messages)
  return text && /[^\r\n]$/.test(text.slice(-1)) ? text + (/\r\n?/.exec(text)?.[0] ?? '\n') : text
}
