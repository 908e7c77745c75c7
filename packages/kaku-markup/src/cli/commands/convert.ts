import {factsOf, optionsForPage} from 'kaku-language'
import {holdsKaku} from 'mdast-util-kaku'
import type {VFile} from 'vfile'
import {type ConvertOptions, convertWith} from '../../convert/index.js'
import {unconvertedReason} from '../../convert/mdx/index.js'
import {renameIncludes} from '../../convert/rename.js'
import {toText} from '../../convert/to-text.js'
import {kindOf, optionsFor} from '../../document/kinds.js'
import {readTree} from '../../document/tree.js'
import {readSource} from '../../node/read.js'
import type {Options} from '../../options.js'
import {type Flags, megabytesOf} from '../arguments.js'
import {report} from '../report.js'
import {readTreeOf} from './includes.js'
import {includedAddress, pageAddress} from './site.js'
import {type Job, mayInclude, pathOf, type Task} from './task.js'

export function run(task: Task): string {
  const {job, name, source, options, flags, outcome, limited} = task
  const messages: VFile['messages'] = []
  const onWarning = (message: VFile['messages'][number]): unknown => messages.push(message)
  const rename = job.output ? (address: string) => pageAddress(address, task) : undefined
  const page = factsOf({path: pathOf(task), value: source.text})
  const to = flags.to as ConvertOptions['to']
  const withIncludes = (): string =>
    to === 'text' || !job.output
      ? source.text
      : renameIncludes(source.text, options, (address) => includedAddress(address, task))
  const text = mayInclude(task)
    ? toText(readTreeOf({...task, options: {...options, gfm: options.gfm ?? true}}).tree)
    : limited(() =>
        convertWith(withIncludes(), {...optionsForPage(options, page), to, onWarning}, rename)
      )

  outcome.failed ||= messages.some(({reason}) => reason === unconvertedReason)
  outcome.error += report(name, messages)
  // End with a line ending of the kind that the text has.
  return text && /[^\r\n]$/.test(text.slice(-1)) ? text + (/\r\n?/.exec(text)?.[0] ?? '\n') : text
}

export async function fileHoldsKaku({input}: Job, flags: Flags, given: Options): Promise<boolean> {
  const {text} = await readSource(input, megabytesOf(flags), flags.encoding)
  return kindOf(input) !== 'mdx' || holdsKaku(readTree(text, await optionsFor('mdx', given)).tree)
}
