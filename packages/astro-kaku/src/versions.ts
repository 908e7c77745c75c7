import type {Config} from './host.js'
import {astroVersion, satteriVersion} from './modules.js'

/** An older Astro keeps cached pages when its config changes, also those that failed. */
const oldestAstro = '5.1.0'
/** An older Sätteri tells a plugin nothing of its file, gives it no root, and takes no new types of nodes. */
const oldestSatteri = '0.10.0'

export const satteriNeeded =
  `astro-kaku needs Sätteri ${oldestSatteri} or later, which comes with Astro 7.2.4 and ` +
  '`@astrojs/markdown-satteri` 0.3.7. Upgrade, or set `markdown.processor` to `unified()` from ' +
  '`@astrojs/markdown-remark`.'

/** Throw if the site's Astro, or the Sätteri that it renders with, is too old. */
export function expectVersions(config: Config): void {
  const astro = astroVersion(config)

  if (isBefore(astro, oldestAstro))
    throw new Error(`astro-kaku needs Astro ${oldestAstro} or later. This site has Astro ${astro}.`)

  if (config.markdown.processor?.name !== 'satteri') return
  const satteri = satteriVersion(config)

  if (isBefore(satteri, oldestSatteri))
    throw new Error(`${satteriNeeded} This site has Astro ${astro} and Sätteri ${satteri}.`)
}

function isBefore(version: string, other: string): boolean {
  return version.localeCompare(other, 'en', {numeric: true}) < 0
}
