import {describeTag, type Settings, type Tag} from 'kaku-language'
import type {Site} from './site.js'

/**
 * A string that changes when cached pages must be rendered again.
 *
 * Astro clears its content cache when the JSON of its config changes. Functions drop out of JSON,
 * so our plugins give this from their `toJSON`.
 */
export function digestOf({options, settings, media, failures}: Site): string {
  const samples = [...settings.tags.values()].map((tag) => sampleOf(tag, settings))

  return JSON.stringify([options, samples, media?.generation, failures?.stamp], (_, value) =>
    typeof value === 'function' ? String(value) : value
  )
}

/** A tag's element for made-up values. It shows a change in a helper that `element` calls. */
function sampleOf(tag: Tag, settings: Settings): unknown {
  const keys = [...tag.keys]
  const slots = [undefined, ...keys.flatMap(([key, {kind}]) => (kind === 'markup' ? key : []))]
  const attributes = Object.fromEntries(keys.map(([key]) => [key, 'a']))

  try {
    return describeTag({tag, value: 'a', attributes, slots}, settings).root
  } catch {
    // A custom tag may refuse these values.
    return undefined
  }
}
