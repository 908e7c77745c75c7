import {fix} from '../../check/fix.js'
import {reportTables} from '../../check/index.js'
import {readTree} from '../../document/tree.js'
import {encodeLike} from '../../node/encode.js'
import {report} from '../report.js'
import {includePlugin} from './includes.js'
import {checkLinks} from './links.js'
import {mayInclude, pathOf, type Task} from './task.js'

export async function run(task: Task): Promise<string> {
  const {name, source, options, flags, outcome, limited} = task
  const text = flags.fix ? limited(() => fix(source.text, options)) : source.text

  if (text !== source.text)
    outcome.rewrite = {before: source.bytes, after: await encodeLike(source, text), done: 'fixed'}

  const {tree, file} = limited(() =>
    readTree(text, options, {
      path: pathOf(task),
      include: mayInclude(task) ? includePlugin(task) : undefined
    })
  )

  if (!options.gfm) reportTables(tree, file)
  if (flags.links) await checkLinks(tree, file, task)
  outcome.failed = file.messages.length > 0
  outcome.error += report(name, file.messages)
  return ''
}
