import {type FileUse, formatWarnings, isHeeded} from 'kaku-language'
import type {PageWarning, Renderer} from '../../html/hooks.js'
import {needsTree, type Options} from '../../options.js'
import {createDirectRenderer} from '../../render/markdown-it/renderer.js'
import {copiesAssets} from '../arguments.js'
import {noteAsset, pageAddress} from './site.js'
import {mayInclude, pathOf, type Task} from './task.js'

const renderers = new WeakMap<Options, Renderer>()

export async function run(task: Task): Promise<string> {
  const {job, name, source, options, flags, outcome, limited} = task
  const isStrict = options.warnings === 'error'
  const warnings: Array<PageWarning> | undefined = flags.quiet && !isStrict ? undefined : []
  const notesAssets = copiesAssets(flags)
  const noted = new Set<string>()
  const address = (given: string, use: FileUse): string => {
    if (notesAssets && !noted.has(use + given)) noteAsset(given, use, task)
    noted.add(use + given)
    return job.output ? pageAddress(given, task) : given
  }
  const renderer = await rendererOf(task)
  const html = limited(() =>
    renderer(source.text, {warnings, path: pathOf(task), includes: outcome.includes, address})
  )
  const page = flags.standalone ? (await import('./standalone.js')).standalone(html, task) : html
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
