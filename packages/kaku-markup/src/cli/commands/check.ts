import {isHeeded} from 'kaku-language'
import type {VFile} from 'vfile'
import {fix} from '../../check/fix.js'
import {check, type Message, warnOfComponents} from '../../check/index.js'
import {checkLinks} from '../../check/links.js'
import {encodeLike} from '../../files/encode.js'
import {report} from '../report.js'
import {readTreeOf} from './includes.js'
import {neighboursOf} from './links.js'
import {mayInclude, type Problem, type Task} from './task.js'

export async function run(task: Task): Promise<string> {
  const {name, source, options, flags, outcome, limited} = task
  const text = flags.fix ? limited(() => fix(source.text, options)) : source.text

  if (text !== source.text)
    outcome.rewrite = {before: source.bytes, after: await encodeLike(source, text), done: 'fixed'}

  const messages =
    flags.links || mayInclude(task)
      ? await checkWhole({...task, source: {...source, text}})
      : limited(() => check(text, options))

  outcome.failed = messages.length > 0
  if (flags.reporter) outcome.problems = messages.map((message) => problemOf(message, name))
  else outcome.error += report(name, messages)

  return ''
}

/** A message as plain data, which a worker can send. */
function problemOf(message: Message, name: string): Problem {
  const {line, column, place, ruleId, reason, actual, expected, suggestion} = message
  const file = message.file || name
  return {file, line, column, place, ruleId, reason, actual, expected, suggestion, fatal: false}
}

/** Links and includes need the tree of all of a document. */
async function checkWhole(task: Task): Promise<VFile['messages']> {
  const {options, flags} = task
  const {tree, file} = readTreeOf(task)

  warnOfComponents({tree, file}, options)
  if (flags.links) await checkLinks(tree, file, options, neighboursOf(task))
  return file.messages.filter((message) => isHeeded(message, options))
}
