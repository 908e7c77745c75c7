import {resolveSettings} from 'kaku-language'
import {compile} from 'micromark'
import {gfmHtml} from 'micromark-extension-gfm'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import type {CompileOptions} from 'micromark-util-types'
import type {VFile} from 'vfile'
import {check} from './check.js'
import {reportEscapedHtml} from './escaped-html.js'
import {type Options, suiteOptions} from './options.js'
import {createTreeRenderer, needsTree} from './render-tree.js'
import {bodyInPlace, type Source, splitSource} from './source.js'
import {hostExtensions} from './syntax.js'
import {tokenize} from './tokenize.js'

/** Renders a document. Given a file, it leaves its warnings there. */
export type Renderer = (source: string, file?: VFile) => string

// Sends the rare document that may hold such an address to the tree, where it is checked.
const unsafeAttribute =
  /="(?:javascript:|vbscript:|file:|data:(?!image\/(?:png|gif|jpeg|webp|avif)[;,]))/i

const renderers = new Map<string, Renderer>()
const mostRenderers = 8

/** Turn Kaku into HTML. */
export function render(source: string, options?: Options | null): string {
  // A number is what `sources.map(render)` passes.
  const given = typeof options === 'number' ? {} : (options ?? {})

  // Options that hold functions cannot be compared.
  if (given.tags || given.remarkPlugins || given.rehypePlugins) return createRenderer(given)(source)

  suiteOptions(given)
  const key = JSON.stringify(given)
  const renderer = renderers.get(key) ?? createRenderer(JSON.parse(key) as Options)

  if (renderers.size > mostRenderers) renderers.clear()
  renderers.set(key, renderer)
  return renderer(source)
}

export function createRenderer(options: Options): Renderer {
  const suite = suiteOptions(options)
  const settings = resolveSettings(suite)
  const extensions = [...hostExtensions(options), kaku(suite)]
  const compileOptions: CompileOptions = {
    allowDangerousHtml: options.allowDangerousHtml,
    // micromark's own check would also drop `tel:` and `gemini:`.
    allowDangerousProtocol: true,
    htmlExtensions: [...(options.gfm ? [withoutTagFilter()] : []), kakuHtml(suite)]
  }
  let withTree: ((source: Source, file?: VFile) => string) | undefined

  return (text, file) => {
    const source = splitSource(text)

    if (!needsTree(options)) {
      const events = tokenize(file ? bodyInPlace(source) : source.body, extensions)
      const html = compile(compileOptions)(events)

      if (settings.allowDangerousProtocol || !unsafeAttribute.test(html)) {
        if (file) {
          const raw = events.filter(
            ([kind, {type}]) => kind === 'enter' && /^html(?:Flow|Text)$/.test(type)
          )
          file.messages.push(...check(text, options))
          if (!options.allowDangerousHtml)
            reportEscapedHtml(
              raw.map((event) => event[1].start),
              file
            )
        }

        return html.trimEnd()
      }
    }

    withTree ??= createTreeRenderer(options)
    return withTree(source, file).trimEnd()
  }
}

/** remark-gfm leaves raw HTML alone, and the two paths must agree. */
function withoutTagFilter(): ReturnType<typeof gfmHtml> {
  const {enter, exit: {htmlFlowData: _flow, htmlTextData: _text, ...exit} = {}} = gfmHtml()
  return {enter, exit}
}
