// Astro's own packages, in the versions that the site has.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import type {Config, MarkdownRemark, ParseFrontmatter} from './host.js'
import type {Satteri} from './satteri/types.js'

const markdownRemark = '@astrojs/markdown-remark'
const satteri = ['@astrojs/markdown-satteri', 'satteri']

/** Astro 5 and 6 depend on this package. On Astro 7 it is the site's copy, or else our optional one. */
export async function loadMarkdownRemark(config: Config): Promise<MarkdownRemark> {
  try {
    return await import(resolveFromAstro(config, markdownRemark))
  } catch {
    return import(markdownRemark)
  }
}

export function loadSatteri(config: Config): Promise<Satteri> {
  return import(resolveFromAstro(config, ...satteri))
}

export async function loadParseFrontmatter(config: Config): Promise<ParseFrontmatter> {
  const name = config.markdown.processor ? '@astrojs/internal-helpers/frontmatter' : markdownRemark
  return (await import(resolveFromAstro(config, name))).parseFrontmatter
}

export function astroVersion(config: Config): string {
  return versionIn(new URL(resolveFromAstro(config)))
}

export function satteriVersion(config: Config): string {
  // Sätteri does not export its `package.json`, which is one folder above its entry point.
  return versionIn(new URL('../package.json', resolveFromAstro(config, ...satteri)))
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
