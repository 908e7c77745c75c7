import {fix} from '../../check/fix.js'
import {checkLinks} from '../../check/links.js'
import {encodeLike} from '../../node/encode.js'
import {reportTables} from '../../render/unified/remark.js'
import {report} from '../report.js'
import {readTreeOf} from './includes.js'
import {neighboursOf} from './links.js'
import type {Task} from './task.js'

export async function run(task: Task): Promise<string> {
  const {name, source, options, flags, outcome, limited} = task
  const text = flags.fix ? limited(() => fix(source.text, options)) : source.text

  if (text !== source.text)
    outcome.rewrite = {before: source.bytes, after: await encodeLike(source, text), done: 'fixed'}

  const {tree, file} = readTreeOf({...task, source: {...source, text}})

  if (!options.gfm) reportTables(tree, file)
  if (flags.links) await checkLinks(tree, file, options, neighboursOf(task))
  outcome.failed = file.messages.length > 0
  outcome.error += report(name, file.messages)
  return ''
}
