import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import type {PluggableList} from 'unified'
import type {Config, MarkdownProcessor, MarkdownRemark, Renderer} from './host.js'
import type {RemarkPlugin} from './remark-plugin.js'

const markdownRemark = '@astrojs/markdown-remark'

const useUnified = `Set \`markdown.processor: unified({…})\`, from \`${markdownRemark}\`, with remark or rehype plugins in their place.`

/** Astro 5 brings its own version. Astro 7 brings none, so ours serves. */
export async function loadMarkdownRemark(config: Config): Promise<MarkdownRemark> {
  if (config.markdown.processor) return import(markdownRemark)

  const astro = createRequire(config.root).resolve('astro/package.json')
  return import(pathToFileURL(createRequire(astro).resolve(markdownRemark)).href)
}

/** The `markdown` settings that add `plugin` to what the site has. */
export function markdownUpdate(
  config: Config,
  plugin: RemarkPlugin,
  library: MarkdownRemark
): object {
  const {processor} = config.markdown

  if (!processor) return {remarkPlugins: [plugin]}
  if (processor.name !== 'unified') {
    return {processor: library.unified({...carriedOver(processor), remarkPlugins: [plugin]})}
  }

  // In place, as `mdx({processor})` may hold the same object. A restart must not add it twice.
  processor.options.remarkPlugins = [plugin, ...without(processor.options.remarkPlugins, plugin)]
  return {}
}

/** Throw if a later integration has taken `plugin` out again. */
export function expectPlugin(config: Config, plugin: RemarkPlugin): void {
  const plugins = pluginsOf(config)

  if (without(plugins, plugin).length === plugins.length) {
    throw new Error(
      'astro-kaku: another integration has replaced the Markdown processor. Put `kaku()` last in `integrations`.'
    )
  }
}

/** A renderer with all of the site's settings, and `replacement` in the place of `plugin`. */
export function createRenderer(
  config: Config,
  plugin: RemarkPlugin,
  replacement: RemarkPlugin,
  library: MarkdownRemark
): Promise<Renderer> {
  const {processor, ...markdown} = config.markdown
  const shared = {...markdown, image: config.image}
  const remarkPlugins = [replacement, ...without(pluginsOf(config), plugin)]

  return processor
    ? library.unified({...processor.options, remarkPlugins}).createRenderer(shared)
    : library.createMarkdownProcessor({
        ...shared,
        experimentalHeadingIdCompat: config.experimental.headingIdCompat,
        remarkPlugins
      })
}

function pluginsOf({markdown}: Config): PluggableList {
  return (markdown.processor?.options ?? markdown).remarkPlugins ?? []
}

function without(plugins: PluggableList | undefined, [attacher]: RemarkPlugin): PluggableList {
  return (plugins ?? []).filter((other) => !Array.isArray(other) || other[0] !== attacher)
}

/** The settings of Astro's default processor, as unified takes them. Throws if some would be lost. */
function carriedOver({name, options}: MarkdownProcessor): object {
  if (name !== 'satteri') {
    throw new Error(
      `astro-kaku needs remark, which the \`${name}\` Markdown processor does not run. ${useUnified}`
    )
  }

  const {gfm, smartPunctuation, frontmatter: _, ...features} = options.features ?? {}
  const lost = [
    ...(['mdastPlugins', 'hastPlugins'] as const).filter((field) => options[field]?.length),
    ...Object.keys(features).filter((feature) => features[feature]),
    ...Object.entries({gfm, smartPunctuation}).flatMap(([feature, value]) =>
      typeof value === 'object' ? feature : []
    )
  ]

  if (lost.length > 0) {
    throw new Error(
      `astro-kaku needs the unified Markdown processor, which cannot keep these settings of yours: ${lost.join(', ')}. ${useUnified}`
    )
  }

  return {gfm, smartypants: smartPunctuation}
}
