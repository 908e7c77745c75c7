import {resolve} from 'node:path'
import type {Root} from 'mdast'
import {expressionsFromMarkdown} from 'mdast-util-kaku/mdx'
import remarkKaku, {type Dialect} from 'remark-kaku'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {joinImageClasses, logWarnings, resolveFiles} from './after-parse.js'
import {calloutsToAsides} from './asides.js'
import {markComponents, takesMarks} from './component-marks.js'
import {digestOf} from './digest.js'
import {toMdx} from './mdx.js'
import {guardSetUp, guardUnified} from './patches.js'
import type {Site} from './site.js'

interface PluginOptions {
  dialect: Dialect | null | undefined
  /** A function, since unified and Astro copy the objects in a plugin's options. */
  site(): Site
  toJSON(): string
}

/** A remark plugin with its options, as an entry of `remarkPlugins`. */
export type RemarkPlugin = [typeof remarkAstroKaku, PluginOptions]

/** Kaku for the unified processor, which reads every file in `dialect`. */
export function createRemarkPlugin(site: Site, dialect: Dialect): RemarkPlugin {
  return [remarkAstroKaku, {dialect, site: () => site, toJSON: () => digestOf(site)}]
}

function remarkAstroKaku(this: Processor, options: PluginOptions): Transformer<Root> {
  const site = options.site()
  const findWarnings = guardSetUp(site, undefined, () =>
    remarkKaku.call(this, {...site.options, dialect: options.dialect, warnings: undefined})
  ) as (tree: Root, file: VFile) => undefined

  const data = this.data()

  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), expressionsFromMarkdown()]
  guardUnified(site, this)

  return (tree, file) => {
    findWarnings(tree, file)

    if (file.path) {
      site.seen.add(resolve(file.path))
      resolveFiles(tree, file, site)
    }

    logWarnings(tree, file, site)
    joinImageClasses(tree)
    // `mdx()` with plugins of its own has none of Starlight's, and so no directives.
    if (data.fromMarkdownExtensions?.flat().some(({enter}) => enter?.directiveContainer))
      calloutsToAsides(tree, file.path, site)
    if (file.extname === '.mdx') tree.children.push(...toMdx(tree, tree.children, site, true))
    if (takesMarks(file.path, site)) markComponents(tree, site)
  }
}
