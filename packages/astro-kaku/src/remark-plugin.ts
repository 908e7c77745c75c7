import {resolve} from 'node:path'
import type {Root} from 'mdast'
import remarkKaku, {type Dialect} from 'remark-kaku'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {digestOf} from './digest.js'
import {finish} from './finish.js'
import {guardSetUp, guardUnified} from './guard.js'
import type {Site} from './site.js'

interface PluginOptions {
  dialect: Dialect | null | undefined
  site(): Site
  /** For Astro's content cache. */
  toJSON(): string
}

export type RemarkPlugin = [typeof remarkAstroKaku, PluginOptions]

export function createRemarkPlugin(site: Site, dialect: PluginOptions['dialect']): RemarkPlugin {
  return [remarkAstroKaku, {dialect, site: () => site, toJSON: () => digestOf(site)}]
}

/** Kaku for the unified processor. */
function remarkAstroKaku(this: Processor, options: PluginOptions): Transformer<Root> {
  const site = options.site()
  const transform = guardSetUp(site, undefined, () =>
    remarkKaku.call(this, {...site.suite, dialect: options.dialect})
  ) as (tree: Root, file: VFile) => undefined

  guardUnified(site, this)

  return (tree, file) => {
    if (file.path) site.seen.add(resolve(file.path))
    transform(tree, file)
    finish(tree, file, site)
  }
}
