// Astro's own packages, in the versions that the site has.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import type {Config, MarkdownRemark, ParseFrontmatter} from './host.js'
import type {Satteri} from './satteri/types.js'

const markdownRemark = '@astrojs/markdown-remark'
const satteriChain = ['@astrojs/markdown-satteri', 'satteri']
/** An older Astro keeps cached pages when its config changes, also those that failed. */
const oldestAstro = '5.1.0'
/** An older Sätteri tells a plugin nothing of its file, gives it no root, and takes no new types of nodes. */
const oldestSatteri = '0.10.0'

export const satteriNeeded =
  `astro-kaku needs Sätteri ${oldestSatteri} or later, which comes with Astro 7.2.4 and ` +
  '`@astrojs/markdown-satteri` 0.3.7. Upgrade, or set `markdown.processor` to `unified()` from ' +
  '`@astrojs/markdown-remark`.'

/** Astro 5 and 6 depend on this package. On Astro 7 it is the site's copy, or else our optional one. */
export async function loadMarkdownRemark(config: Config): Promise<MarkdownRemark> {
  try {
    return await import(resolveFromAstro(config, markdownRemark))
  } catch {
    return import(markdownRemark)
  }
}

export function loadSatteri(config: Config): Promise<Satteri> {
  return import(resolveFromAstro(config, ...satteriChain))
}

export async function loadParseFrontmatter(config: Config): Promise<ParseFrontmatter> {
  const name = config.markdown.processor ? '@astrojs/internal-helpers/frontmatter' : markdownRemark
  return (await import(resolveFromAstro(config, name))).parseFrontmatter
}

/** Throw if the site's Astro, or the Sätteri that it renders with, is too old. */
export function expectVersions(config: Config): void {
  const astro = versionIn(new URL(resolveFromAstro(config)))

  if (isBefore(astro, oldestAstro))
    throw new Error(`astro-kaku needs Astro ${oldestAstro} or later. This site has Astro ${astro}.`)

  if (config.markdown.processor?.name !== 'satteri') return

  // Sätteri does not export its `package.json`, which is one folder above its entry point.
  const satteri = versionIn(new URL('../package.json', resolveFromAstro(config, ...satteriChain)))

  if (isBefore(satteri, oldestSatteri))
    throw new Error(`${satteriNeeded} This site has Astro ${astro} and Sätteri ${satteri}.`)
}

function isBefore(version: string, other: string): boolean {
  return version.localeCompare(other, 'en', {numeric: true}) < 0
}

function versionIn(manifest: URL): string {
  return (JSON.parse(readFileSync(manifest, 'utf8')) as {version: string}).version
}

/** The URL of the last of `names`, each a dependency of the one before, the first of the site's Astro. */
function resolveFromAstro({root}: Config, ...names: Array<string>): string {
  return ['astro/package.json', ...names].reduce(
    (from, name) => pathToFileURL(createRequire(from).resolve(name)).href,
    root.href
  )
}
