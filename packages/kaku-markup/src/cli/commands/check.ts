import {reportTables} from '../../check.js'
import {fix} from '../../fix.js'
import {readTree} from '../../tree.js'
import {includePlugin} from '../includes.js'
import {checkLinks} from '../links.js'
import {report} from '../report.js'
import {rewriteFile} from '../rewrite.js'
import {mayInclude, pathOf, type Task} from '../task.js'

export async function run(task: Task): Promise<string> {
  const {job, name, source, options, flags, outcome} = task
  const text = flags.fix ? fix(source.text, options) : source.text

  if (text !== source.text) {
    await rewriteFile(job.input, source, text)
    if (!flags.quiet) outcome.error += `kaku: fixed ${name}\n`
  }

  const {tree, file} = readTree(text, options, {
    path: pathOf(task),
    include: mayInclude(task) ? includePlugin(task) : undefined
  })

  if (!options.gfm) reportTables(tree, file)
  if (flags.links) await checkLinks(tree, file, task)
  outcome.failed = file.messages.length > 0
  outcome.error += report(name, file.messages)
  return ''
}
