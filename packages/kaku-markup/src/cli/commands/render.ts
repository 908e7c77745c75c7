import type {KakuWarning} from 'markdown-it-kaku'
import {needsTree, type Options} from '../../options.js'
import {createDirectRenderer} from '../../render/direct.js'
import type {Renderer} from '../../render/types.js'
import type {Task} from '../task.js'

const renderers = new WeakMap<Options, Renderer>()

export async function run({job, name, source, options, flags, outcome}: Task): Promise<string> {
  const warnings: Array<KakuWarning> | undefined = flags.quiet ? undefined : []
  const renderer =
    renderers.get(options) ??
    (needsTree(options)
      ? (await import('../../render/tree.js')).createTreeRenderer(options)
      : createDirectRenderer(options))
  const html = renderer(source.text, {warnings})
  const page = flags.standalone
    ? (await import('../standalone.js')).standalone(html, source.text, job.input)
    : html

  renderers.set(options, renderer)
  if (warnings?.length)
    outcome.error += (await import('../report.js')).reportWarnings(name, warnings)
  return page && `${page}\n`
}
