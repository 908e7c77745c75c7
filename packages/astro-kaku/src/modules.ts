// Astro's own packages, in the versions that the site has.
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import type {Config, MarkdownRemark, ParseFrontmatter} from './host.js'
import type {Satteri} from './satteri/types.js'

const markdownRemark = '@astrojs/markdown-remark'

/** Astro 5 brings its own version. With Astro 7 it is the site's, else ours. */
export async function loadMarkdownRemark(config: Config): Promise<MarkdownRemark> {
  try {
    return await import(resolveFromAstro(config, markdownRemark))
  } catch {
    return import(markdownRemark)
  }
}

export function loadSatteri(config: Config): Promise<Satteri> {
  return import(resolveFromAstro(config, '@astrojs/markdown-satteri', 'satteri'))
}

export async function loadParseFrontmatter(config: Config): Promise<ParseFrontmatter> {
  const name = config.markdown.processor ? '@astrojs/internal-helpers/frontmatter' : markdownRemark
  return (await import(resolveFromAstro(config, name))).parseFrontmatter
}

/** Follow a chain of dependencies, which need not be hoisted. */
function resolveFromAstro({root}: Config, ...names: Array<string>): string {
  return ['astro/package.json', ...names].reduce(
    (from, name) => pathToFileURL(createRequire(from).resolve(name)).href,
    root.href
  )
}
