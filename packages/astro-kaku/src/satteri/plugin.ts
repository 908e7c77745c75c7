import {fileURLToPath} from 'node:url'
import {mayHoldKaku, resolveSettings} from 'kaku-language'
import {digestOf} from '../digest.js'
import type {Config} from '../host.js'
import {loadSatteri} from '../modules.js'
import type {Site} from '../site.js'
import {withoutCode} from './mask.js'
import type {Page, Satteri, Visitor} from './types.js'

export interface SatteriPlugin {
  (page: Page): Visitor | undefined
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

  return Object.assign(forPage, {toJSON: () => digestOf(site), isKaku: true as const})

  function forPage(page: Page): Visitor | undefined {
    const {fileURL, source, features = {}} = page
    const path = fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined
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
