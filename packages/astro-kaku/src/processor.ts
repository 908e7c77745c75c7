import type {PluggableList} from 'unified'
import {guardSatteri} from './guard.js'
import type {Config, Renderer} from './host.js'
import {loadMarkdownRemark} from './modules.js'
import type {RemarkPlugin} from './remark-plugin.js'
import {isSatteriPlugin, type SatteriPlugin} from './satteri/plugin.js'
import type {Site} from './site.js'

/** Kaku, for each kind of processor. */
export interface Plugins {
  remark: RemarkPlugin
  satteri: SatteriPlugin
}

/** Add Kaku to the processor that the site has, and give what is left for `updateConfig`. */
export function addPlugin(
  {markdown: {processor}}: Config,
  {remark, satteri}: Plugins,
  site: Site
): object {
  if (!processor) return {remarkPlugins: [remark]}

  // In place, as `mdx({processor})` may hold the same object. A restart must not add it twice.
  const {name, options} = processor

  if (name === 'unified') {
    options.remarkPlugins = [remark, ...without(options.remarkPlugins, remark)]
  } else if (name === 'satteri') {
    const others = (options.mdastPlugins ?? []).filter((plugin) => !isSatteriPlugin(plugin))
    options.mdastPlugins = [satteri, ...others]
    guardSatteri(site, processor)
  } else {
    throw new Error(
      `astro-kaku cannot work with the \`${name}\` Markdown processor. Set \`markdown.processor\` to \`satteri()\` or \`unified()\`.`
    )
  }

  return {}
}

/** Throw if a later integration has taken Kaku out again. */
export function expectPlugin(config: Config, {remark}: Plugins): void {
  const plugins = remarkPluginsOf(config)

  if (
    without(plugins, remark).length === plugins.length &&
    !config.markdown.processor?.options.mdastPlugins?.some(isSatteriPlugin)
  ) {
    throw new Error(
      'astro-kaku: another integration has replaced the Markdown processor. Put `kaku()` last in `integrations`.'
    )
  }
}

/** Have `.mdx` files, and no others, run on unified: Sätteri would ignore their remark plugins. */
export async function giveMdxUnified(config: Config, plugin: RemarkPlugin): Promise<void> {
  const {processor} = config.markdown
  const hooks = config.integrations.find(({name}) => name === '@astrojs/mdx')?.hooks
  const done = hooks?.['astro:config:done']
  if (processor?.name !== 'satteri' || !done) return

  const {gfm, smartPunctuation: smartypants} = processor.options.features ?? {}
  const {unified} = await loadMarkdownRemark(config).catch((cause: unknown) => {
    throw new Error(
      'astro-kaku: remark plugins in `mdx()` need `@astrojs/markdown-remark`. Install it.',
      {cause}
    )
  })
  const own = unified({gfm, smartypants, remarkPlugins: [plugin]})

  hooks['astro:config:done'] = (hook) =>
    done({...hook, config: {...hook.config, markdown: {...hook.config.markdown, processor: own}}})
}

/**
 * A renderer for `.kaku` files, with all of the site's settings.
 *
 * @param pure The remark plugin for the `kaku` dialect. Sätteri's goes by the file's name.
 */
export async function createRenderer(config: Config, pure: RemarkPlugin): Promise<Renderer> {
  const {processor, ...markdown} = config.markdown
  const shared = {...markdown, image: config.image}
  if (processor?.name === 'satteri') return processor.createRenderer(shared)

  const library = await loadMarkdownRemark(config)
  const remarkPlugins = [pure, ...without(remarkPluginsOf(config), pure)]

  return processor
    ? library.unified({...processor.options, remarkPlugins}).createRenderer(shared)
    : library.createMarkdownProcessor({
        ...shared,
        experimentalHeadingIdCompat: config.experimental.headingIdCompat,
        remarkPlugins
      })
}

function remarkPluginsOf({markdown}: Config): PluggableList {
  return (markdown.processor?.options ?? markdown).remarkPlugins ?? []
}

function without(plugins: PluggableList | undefined, [attacher]: RemarkPlugin): PluggableList {
  return (plugins ?? []).filter((other) => !Array.isArray(other) || other[0] !== attacher)
}
