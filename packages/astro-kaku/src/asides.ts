// On a Starlight site, a callout becomes the `:::` block that Starlight makes its aside of.
import {resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Root} from 'mdast'
import {replaceCallouts} from 'mdast-util-kaku/mdx'
import type {Config} from './host.js'
import type {Site} from './site.js'
import preset from './starlight.js'

export function hasStarlight({integrations}: Config): boolean {
  return integrations.some(({name}) => name === '@astrojs/starlight')
}

/** Hand Starlight the callouts of a page, in place. It takes only those in its own collection. */
export function calloutsToAsides(tree: Root, path: string | undefined, site: Site): void {
  if (!path || !site.config || !hasStarlight(site.config)) return
  if (!resolve(path).startsWith(fileURLToPath(new URL('content/docs', site.config.srcDir)) + sep))
    return

  replaceCallouts(tree, site.settings, preset.callouts, ({name, title, blocks}) => {
    const label = {type: 'paragraph', data: {directiveLabel: true}, children: title}
    return {
      type: 'containerDirective',
      name,
      attributes: {},
      children: title ? [label, ...blocks] : blocks
    }
  })
}
