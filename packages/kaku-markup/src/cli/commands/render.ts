import {VFile} from 'vfile'
import {createRenderer} from '../../render.js'
import {report} from '../report.js'
import {standalone} from '../standalone.js'
import type {Task} from '../task.js'

export function run({job, name, source, options, flags, outcome}: Task): string {
  const file = new VFile()
  const html = createRenderer(options)(source.text, file)
  const page = flags.standalone ? standalone(html, source.text, job.input) : html

  if (!flags.quiet) outcome.error += report(name, file.messages)
  return page && `${page}\n`
}
