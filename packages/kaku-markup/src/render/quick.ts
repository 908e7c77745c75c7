import {dequal} from 'dequal/lite'
import {deliverWarnings, expect} from 'kaku-language'
import {klona} from 'klona/json'
import type {PageWarning, Renderer} from '../html/hooks.js'
import {needsTree, type Options, suiteOptions, withTools} from '../options.js'
import {createDirectRenderer} from './markdown-it/renderer.js'

export type QuickOptions = Omit<Options, 'rehypePlugins' | 'remarkPlugins'>

/** The latest renderers, each with a copy of its options. Setting one up costs more than rendering a short page. */
const kept: Array<{options: Options; renderer: Renderer}> = []
const mostKept = 8

/**
 * Turn Kaku into HTML, as `render` of `kaku-markup` does, but with no plugins, and so with no remark in a bundle.
 *
 * @throws {TypeError} If `source` is no string, an option is not valid, or there are plugins.
 * @throws {Error} If the document passes a limit, which the message names, or has a warning with `warnings: 'error'`.
 */
export function render(source: string, options?: QuickOptions | null): string {
  return renderWith(source, options, quickRenderer)
}

export function renderWith(
  source: string,
  options: Options | null | undefined,
  rendererFor: (options: Options) => Renderer
): string {
  // A number is what `sources.map(render)` passes.
  const given = typeof options === 'number' ? {} : withTools(options)
  const renderer = rendererFor(given)
  if (!given.warnings) return renderer(source)

  const warnings: Array<PageWarning> = []
  const html = renderer(source, {warnings})
  // Drop `escaped-html`, whose advice names a flag of the command. A caller of `render` has chosen that default.
  const own = warnings.filter(({ruleId}) => ruleId !== 'escaped-html')

  deliverWarnings(given.warnings, own, {text: source})
  return html
}

export function quickRenderer(given: Options): Renderer {
  const found = kept.find(({options}) => dequal(options, given))
  if (found) return found.renderer

  suiteOptions(given)
  expect(
    !needsTree(given),
    'the plugins',
    'given to `render` of `kaku-markup`, since `kaku-markup/render` runs none'
  )

  // Keep a copy of the options, since the caller may change its object later.
  const options = klona(given)
  const renderer = createDirectRenderer(options)

  kept.unshift({options, renderer})
  kept.splice(mostKept)
  return renderer
}
