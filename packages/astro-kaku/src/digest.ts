import {describeTag, resolveSettings} from 'kaku-language'
import type {Site} from './site.js'

/** All that cached pages depend on. Astro digests its config as JSON, where functions drop out. */
export function digestOf({suite, media, failures}: Site): string {
  const parts = [suite, samplesOf({suite}), media?.generation, failures?.stamp]

  return JSON.stringify(parts, (_, value: unknown) =>
    typeof value === 'function' ? String(value) : value
  )
}

/** The element of each tag, which shows a change in what its function calls. */
function samplesOf({suite}: Pick<Site, 'suite'>): Array<unknown> {
  const settings = resolveSettings(suite)

  return [...settings.tags.values()].map((tag) => {
    const keys = [...tag.keys]
    const slots = [undefined, ...keys.flatMap(([key, {kind}]) => (kind === 'markup' ? key : []))]
    const attributes = Object.fromEntries(keys.map(([key]) => [key, 'a']))

    try {
      return describeTag({tag, value: 'a', attributes, slots}, settings).root
    } catch {
      // It may well refuse these values.
      return undefined
    }
  })
}
