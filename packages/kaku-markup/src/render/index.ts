import {needsTree, type Options, suiteOptions} from '../options.js'
import type {Renderer} from '../page/hooks.js'
import {createDirectRenderer} from './markdown-it/renderer.js'
import {createTreeRenderer} from './unified/renderer.js'

const renderers = new Map<string, Renderer>()
const mostRenderers = 8

/** Turn Kaku into HTML. */
export function render(source: string, options?: Options | null): string {
  // A number is what `sources.map(render)` passes.
  const given = typeof options === 'number' ? {} : (options ?? {})

  if (needsTree(given)) return createTreeRenderer(given)(source)
  // Options that hold functions cannot be compared.
  if (given.tags) return createDirectRenderer(given)(source)

  const key = JSON.stringify(given, (_, value: unknown) =>
    value === undefined ? null : typeof value === 'function' ? {} : value
  )
  let renderer = renderers.get(key)

  if (!renderer) {
    suiteOptions(given)
    renderer = createDirectRenderer(JSON.parse(key) as Options)
    if (renderers.size >= mostRenderers) renderers.clear()
    renderers.set(key, renderer)
  }

  return renderer(source)
}
