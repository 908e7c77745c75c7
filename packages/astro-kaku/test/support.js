import {symlinkSync} from 'node:fs'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {resolveSettings} from 'kaku-language'
import {markdownToHtml, mdxToJs} from 'satteri'
import {afterAll} from 'vitest'
import {createFolder} from '../../../test/support/command.js'
import {createSatteriPlugin} from '../dist/satteri/plugin.js'

/**
 * Give a function that renders Markdown, or compiles MDX, with the real Sätteri and our plugin, as Astro would.
 * Astro 7 itself needs a later Node, so only the slow tests have it.
 */
export function createRenderer() {
  const folder = createFolder({
    'node_modules/astro/package.json': '{}',
    'node_modules/@astrojs/markdown-satteri/index.js': ''
  })
  const satteri = fileURLToPath(new URL('../node_modules/satteri', import.meta.url))
  const config = {root: pathToFileURL(folder.path('/')), integrations: []}

  symlinkSync(satteri, folder.path('node_modules/satteri'))
  afterAll(folder.remove)

  return async (
    source,
    {features = {}, options = {}, name = 'a.md', plugin = createSatteriPlugin} = {}
  ) => {
    const warnings = []
    const logger = {warn: (line) => warnings.push(line.slice(line.indexOf(name)))}
    const {components, ...suite} = options
    const settings = resolveSettings(suite)
    const site = {options: suite, settings, components, logger, seen: new Set(), config}
    const {html, code} = await (name.endsWith('.mdx') ? mdxToJs : markdownToHtml)(source, {
      features: {gfm: true, smartPunctuation: true, ...features},
      fileURL: pathToFileURL(folder.path(name)),
      mdastPlugins: [plugin(site)]
    })

    return {html: (html ?? code).trim(), warnings}
  }
}
