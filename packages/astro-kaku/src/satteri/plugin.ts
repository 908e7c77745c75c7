import {mayHoldKaku, resolveSettings} from 'kaku-language'
import {digestOf} from '../digest.js'
import {guardSetUp, pathOf} from '../guard.js'
import type {Config} from '../host.js'
import {loadSatteri} from '../modules.js'
import type {Site} from '../site.js'
import {satteriNeeded} from '../versions.js'
import {withoutCode} from './mask.js'
import type {Features, Page, Satteri, Visitor} from './types.js'

export interface SatteriPlugin {
  (page?: Page): Visitor | undefined
  /** For Astro's content cache. */
  toJSON(): string
  isKaku: true
}

export function isSatteriPlugin(plugin: unknown): boolean {
  return typeof plugin === 'function' && 'isKaku' in plugin
}

/** Kaku for Sätteri, which takes no syntax: remark reads the page again, if it may hold any. */
export function createSatteriPlugin(site: Site): SatteriPlugin {
  const {suite} = site
  const own = resolveSettings(suite)
  // Beside GFM or subscripts, tildes are the site's.
  const withoutTildes = {...own, disabled: new Set([...own.disabled, 'strikethrough'])}
  let satteri: Promise<Satteri> | undefined

  return Object.assign(plugin, {toJSON: () => digestOf(site), isKaku: true as const})

  function plugin(page?: Page): Visitor | undefined {
    const path = pathOf(page?.fileURL)

    return guardSetUp(site, path, () => {
      // A site may take `satteri()` from an older package than the one that its Astro brings.
      if (!page) throw new Error(satteriNeeded)
      return visitorFor(page, path)
    })
  }

  function visitorFor(page: Page, path: string | undefined): Visitor | undefined {
    const {source, features = featuresOf(site.config as Config)} = page
    const dialect = path?.endsWith('.kaku') ? 'kaku' : own.dialect
    const tildes = features.gfm === false && !features.subscript
    const settings = {...(tildes ? own : withoutTildes), dialect}

    if (path) site.seen.add(path)
    if (!mayHoldKaku(source, settings)) return undefined

    return {
      name: 'astro-kaku',
      options: {position: true},
      async before(root, context) {
        if (!mayHoldKaku(withoutCode(root, source), settings)) return

        satteri ??= loadSatteri(site.config as Config)
        const {graft} = await import('./graft.js')
        const children = await graft(root, {...page, features, path, dialect}, await satteri, site)

        if (children) context.setProperty(root, 'children', children)
      }
    }
  }
}

/** The features that Astro gives to Sätteri. Before 0.11, Sätteri does not pass them on to plugins. */
function featuresOf({markdown: {gfm, smartypants, processor}}: Config): Features {
  return {
    gfm: gfm !== false,
    smartPunctuation: smartypants !== false,
    ...processor?.options.features
  }
}
