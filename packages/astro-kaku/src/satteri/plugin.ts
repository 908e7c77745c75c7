// Kaku for Sätteri, the default Markdown processor of Astro 7. Its parser is written in Rust and
// takes no new syntax. So remark parses a page again, and the blocks with Kaku are swapped in.
import {mayHoldKaku, mayWarn} from 'kaku-language'
import {digestOf} from '../digest.js'
import type {Config} from '../host.js'
import {loadSatteri, satteriNeeded} from '../modules.js'
import {guardSetUp, pathOf} from '../patches.js'
import type {Site} from '../site.js'
import {hideSigns} from './hide-signs.js'
import type {Features, PluginContext, Satteri, Visitor} from './types.js'

/** What a block must hold to have code in it: a backtick, a fence of tildes, or indentation. */
const signOfCode = /[`\t]|~~~| {4}/

/** Whether an entry of `mdastPlugins` is ours, perhaps from before a restart of the dev server. */
export function isSatteriPlugin(plugin: unknown): boolean {
  return typeof plugin === 'function' && 'isKaku' in plugin
}

/** An entry for `mdastPlugins`: a function that Sätteri calls for each file. */
export function createSatteriPlugin(site: Site): unknown {
  const {settings: own} = site
  // With GFM or subscripts on, Sätteri reads tildes itself, so they are no reason to parse a page again.
  const withoutTildes = {...own, disabled: new Set([...own.disabled, 'strikethrough'])}
  let satteri: Promise<Satteri> | undefined

  const plugin = (context?: PluginContext): Visitor | undefined =>
    guardSetUp(site, pathOf(context?.fileURL), () => visitorFor(context))

  return Object.assign(plugin, {toJSON: () => digestOf(site), isKaku: true})

  function visitorFor(context: PluginContext | undefined): Visitor | undefined {
    // A site may take `satteri()` from an older package than the one that its Astro brings.
    if (!context) throw new Error(satteriNeeded)

    const {source, features = featuresOf(site.config as Config)} = context
    const path = pathOf(context.fileURL)
    const dialect = path?.endsWith('.kaku') ? 'kaku' : own.dialect
    const areTildesOurs = features.gfm === false && !features.subscript
    const settings = {...(areTildesOurs ? own : withoutTildes), dialect}

    if (path) site.seen.add(path)

    const mayMatter = (text: string): boolean =>
      mayHoldKaku(text, settings) || mayWarn(text, settings)

    if (!mayMatter(source)) return undefined

    return {
      name: 'astro-kaku',
      options: {position: true},
      async before(root, edits) {
        const suspects = root.children.filter(({type, position}) => {
          const text = source.slice(position?.start.offset, position?.end.offset)
          // Sätteri builds the nodes in a block only when they are asked for, and slowly.
          return (type === 'code' || signOfCode.test(text)) && mayMatter(text)
        })
        // In code, `(name: Type)` and a line that starts with `+` are everyday.
        const prose = hideSigns(source, suspects, ['inlineCode', 'code'])
        if (!mayMatter(prose)) return

        satteri ??= loadSatteri(site.config as Config)
        // Loaded late, so that a site with no Kaku does not wait for remark.
        const {mergeBlocks} = await import('./merge-blocks.js')
        const matters = (start: number, end: number): boolean => mayMatter(prose.slice(start, end))
        const file = {...context, features, path, dialect, matters}
        const blocks = await mergeBlocks(root, file, await satteri, site)

        if (blocks) edits.setProperty(root, 'children', blocks)
      }
    }
  }
}

/** The features that Astro gives to Sätteri. Before 0.11, Sätteri does not pass them on to plugins. */
function featuresOf({markdown: {gfm, smartypants, processor}}: Config): Features {
  const defaults = {gfm: gfm !== false, smartPunctuation: smartypants !== false}
  return {...defaults, ...processor?.options.features}
}
