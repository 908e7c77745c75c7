import {deliverWarnings} from 'kaku-language'
import {needsTree, type Options, suiteOptions, withTools} from '../options.js'
import type {PageWarning, Renderer} from '../page/hooks.js'
import {createDirectRenderer} from './markdown-it/renderer.js'
import {createTreeRenderer} from './unified/renderer.js'

/** By their options, as JSON. Setting one up costs more than rendering a short page. */
const renderers = new Map<string, Renderer>()
const mostRenderers = 8
/** These warnings name a flag of the command. To a caller of `render`, they are its defaults. */
const ofCommand = /^(?:escaped-html|table-without-gfm)$/

/**
 * Turn Kaku into HTML.
 *
 * @param source The document. Its front matter is not rendered.
 * @param options By default the dialect is `'kaku'`, and raw HTML is shown as text.
 * @returns HTML, with no final line ending.
 * @throws {TypeError} If `source` is no string, or an option is not valid.
 * @throws {Error} If the document passes a limit, which the message names, or has a warning with `warnings: 'error'`.
 */
export function render(source: string, options?: Options | null): string {
  // A number is what `sources.map(render)` passes.
  const given = typeof options === 'number' ? {} : withTools(options)
  const renderer = rendererFor(given)
  if (!given.warnings) return renderer(source)

  const warnings: Array<PageWarning> = []
  const html = renderer(source, {warnings})

  deliverWarnings(
    given.warnings,
    warnings.filter(({ruleId}) => !ofCommand.test(ruleId)),
    {text: source}
  )
  return html
}

function rendererFor(given: Options): Renderer {
  if (needsTree(given)) return createTreeRenderer(given)
  // JSON cannot tell functions apart.
  if (given.tags || typeof given.labels === 'function') return createDirectRenderer(given)

  // A mistyped option that is `undefined` or a function must not vanish from the key, or it would not be refused.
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

  return renderer
}
