import {type FileUse, formatWarnings} from 'kaku-language'
import {isHeeded, needsTree, type Options} from '../../options.js'
import {hasHeadingIds} from '../../page/headings.js'
import type {PageWarning, Renderer} from '../../page/hooks.js'
import {createDirectRenderer} from '../../render/markdown-it/renderer.js'
import {missingIdsWarning, noteAsset, pageAddress} from './site.js'
import {mayInclude, pathOf, type Task} from './task.js'

const renderers = new WeakMap<Options, Renderer>()

export async function run(task: Task): Promise<string> {
  const {job, name, source, options, flags, outcome, limited} = task
  const isStrict = options.warnings === 'error'
  const warnings: Array<PageWarning> | undefined = flags.quiet && !isStrict ? undefined : []
  const anchorLinks: Array<string> = []
  const address = (given: string, use: FileUse): string => {
    const written = job.output ? pageAddress(given, task) : given

    if (flags.assets) noteAsset(given, use, task)
    if (given.startsWith('#') || (written !== given && given.includes('#'))) anchorLinks.push(given)
    return written
  }
  const renderer = await rendererOf(task)
  const html = limited(() =>
    renderer(source.text, {warnings, path: pathOf(task), includes: outcome.includes, address})
  )
  // A user's plugin may give headings their ids.
  const lacksIds = anchorLinks.length > 0 && !hasHeadingIds(options) && !needsTree(task.given)
  const idsWarning = lacksIds && missingIdsWarning(anchorLinks, html, task)
  const page = flags.standalone
    ? (await import('./standalone.js')).standalone(html, source.text, job.input)
    : html

  if (idsWarning) warnings?.push(idsWarning)

  const heeded = warnings?.filter((warning) => isHeeded(warning, options)) ?? []

  if (heeded.length > 0 && options.warnings)
    outcome.error += `${formatWarnings(heeded, {path: name, text: source.text}).join('\n')}\n`
  else if (heeded.length > 0)
    outcome.error += (await import('../report.js')).reportWarnings(name, heeded)
  if (heeded.length > 0 && isStrict) throw new Error("not rendered, since `warnings` is `'error'`")

  return page && `${page}\n`
}

async function rendererOf(task: Task): Promise<Renderer> {
  let {options} = task

  if (mayInclude(task)) {
    const {includePlugin} = await import('./includes.js')
    options = {...options, remarkPlugins: [includePlugin(task), ...(options.remarkPlugins ?? [])]}
  }

  const create = needsTree(options)
    ? (await import('../../render/unified/renderer.js')).createTreeRenderer
    : createDirectRenderer
  const renderer = renderers.get(options) ?? create(options)

  renderers.set(options, renderer)
  return renderer
}
