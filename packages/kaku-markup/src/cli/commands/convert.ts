import {dirname, relative, resolve} from 'node:path'
import {factsOf, optionsForPage} from 'kaku-language'
import {holdsKaku} from 'mdast-util-kaku'
import type {VFile} from 'vfile'
import {type ConvertOptions, convertWith} from '../../convert/index.js'
import {unconvertedReason} from '../../convert/mdx/index.js'
import type {Site, SiteOptions} from '../../convert/route.js'
import {toText} from '../../convert/to-text.js'
import {readSource} from '../../files/read.js'
import type {Options} from '../../options.js'
import {kindOf, optionsFor} from '../../parse/kinds.js'
import {readTree} from '../../parse/tree.js'
import {type Flags, megabytesOf} from '../arguments.js'
import {report} from '../report.js'
import {includedIn} from './included.js'
import {readTreeOf} from './includes.js'
import {includedAddress, pageAddress} from './site.js'
import {type Job, mayInclude, pathOf, type Task} from './task.js'

export function run(task: Task): string {
  const {job, name, source, options, flags, outcome, limited} = task
  const to = flags.to as ConvertOptions['to']
  if (to === 'text' && mayInclude(task)) return withFinalNewline(toText(readTreeOf(task).tree))

  const messages: VFile['messages'] = []
  const given: ConvertOptions = {
    ...optionsForPage(options, factsOf({path: pathOf(task), value: source.text})),
    to,
    components: componentsOf(task),
    onWarning: (message) => messages.push(message)
  }
  const site: Site = {included: to === 'markdown' || to === 'gfm' ? includedIn(task) : undefined}

  if (job.output) {
    site.renameLink = (url) => pageAddress(url, task)
    site.renameInclude = (url) => includedAddress(url, task)
  }

  const text = limited(() => convertWith(source.text, given, site))

  outcome.failed ||= messages.some(({reason}) => reason === unconvertedReason)
  outcome.error += report(name, messages)
  return text === source.text && to !== 'text' ? text : withFinalNewline(text)
}

/** The config's `components`, with each relative path from the page, and not from the config. */
function componentsOf({job, options, flags}: Task): Record<string, string> {
  const {components}: SiteOptions = options
  const entries = Object.entries(components ?? {}).map(([name, path]) => {
    if (!path.startsWith('.')) return [name, path]

    const full = resolve(dirname(flags.config ?? '.'), path)
    const fromPage = relative(dirname(job.input), full).replaceAll('\\', '/')
    return [name, fromPage.startsWith('../') ? fromPage : `./${fromPage}`]
  })

  return Object.fromEntries(entries)
}

/** End a text with a line ending of the kind that it has. */
function withFinalNewline(text: string): string {
  return /[^\r\n]/.test(text.slice(-1)) ? text + (/\r\n?/.exec(text)?.[0] ?? '\n') : text
}

export async function fileHoldsKaku({input}: Job, flags: Flags, given: Options): Promise<boolean> {
  const {text} = await readSource(input, megabytesOf(flags), flags.encoding)
  return kindOf(input) !== 'mdx' || holdsKaku(readTree(text, await optionsFor('mdx', given)).tree)
}
