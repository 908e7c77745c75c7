// A site's Markdown processor is unified, which runs remark plugins, or Sätteri, the default of
// Astro 7. Before `markdown.processor` came, it was always unified.
import type {Pluggable, PluggableList} from 'unified'
import {hasStarlight} from './asides.js'
import type {Config, Renderer} from './host.js'
import {loadMarkdownRemark} from './modules.js'
import {guardSatteri} from './patches.js'
import type {RemarkPlugin} from './remark-plugin.js'
import {createSatteriPlugin, isSatteriPlugin} from './satteri/plugin.js'
import type {Site} from './site.js'

/**
 * Add Kaku to the site's processor.
 *
 * @returns The `markdown` settings for Astro's `updateConfig`.
 * @throws If the processor is neither unified nor Sätteri.
 */
export function addPlugin(config: Config, remark: RemarkPlugin, site: Site): object {
  const {processor, remarkPlugins} = config.markdown

  // `updateConfig` adds to the end of a list, and Starlight's plugin must run after ours to get our callouts.
  if (!processor && hasStarlight(config) && remarkPlugins?.unshift(remark)) return {}
  if (!processor) return {remarkPlugins: [remark]}

  // Changed in place, since `mdx({processor})` may hold the same object. After a restart of the dev
  // server it can have our plugin already.
  const {name, options} = processor

  if (name === 'unified') {
    options.remarkPlugins = [remark, ...without(options.remarkPlugins ?? [], remark)]
  } else if (name === 'satteri') {
    const others = (options.mdastPlugins ?? []).filter((plugin) => !isSatteriPlugin(plugin))
    options.mdastPlugins = [createSatteriPlugin(site), ...others]
    guardSatteri(site, processor)
  } else {
    throw new Error(
      `astro-kaku cannot work with the \`${name}\` Markdown processor. Set \`markdown.processor\` to \`satteri()\` or \`unified()\`.`
    )
  }

  return {}
}

/** Throw if a later integration has taken Kaku out again. */
export function expectPlugin(config: Config, remark: RemarkPlugin): void {
  const hasRemark = remarkPluginsOf(config).some((plugin) => isSame(plugin, remark))

  if (!hasRemark && !config.markdown.processor?.options.mdastPlugins?.some(isSatteriPlugin)) {
    throw new Error(
      'astro-kaku: another integration has replaced the Markdown processor. Put `kaku()` last in `integrations`.'
    )
  }
}

/**
 * A renderer for `.kaku` files, with all of the site's settings.
 *
 * @param remark The remark plugin for the `kaku` dialect. Sätteri's picks the dialect by the file's name.
 */
export async function createRenderer(config: Config, remark: RemarkPlugin): Promise<Renderer> {
  const {processor, ...markdown} = config.markdown
  const shared = {...markdown, image: config.image}
  if (processor?.name === 'satteri') return processor.createRenderer(shared)

  const library = await loadMarkdownRemark(config)
  const remarkPlugins = [remark, ...without(remarkPluginsOf(config), remark)]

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

function without(plugins: PluggableList, ours: RemarkPlugin): PluggableList {
  return plugins.filter((plugin) => !isSame(plugin, ours))
}

/** Whether a plugin is ours, with whatever options. */
function isSame(plugin: Pluggable, [attacher]: RemarkPlugin): boolean {
  return Array.isArray(plugin) && plugin[0] === attacher
}
