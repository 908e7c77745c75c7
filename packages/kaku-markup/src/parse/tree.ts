import type {Root} from 'mdast'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {type Pluggable, unified} from 'unified'
import {VFile} from 'vfile'
import {hasGfm, type Options, suiteOptions} from '../options.js'
import {bodyInPlace, splitSource} from './front-matter.js'
import {extensionsFor, pluginData, remarkGfmLessTildes} from './host-syntax.js'
import {depthGuard, withinStack} from './limits.js'
import {linearContainers} from './linear-containers.js'

/** What parsing needs beside the text when a document is a file: its path, and how to read its includes. */
export interface FileContext {
  path?: string | undefined
  /** The plugin that reads the files it includes. */
  include?: Pluggable | undefined
  /** The plugin adds the paths of those files to this list. */
  includes?: Array<string> | undefined
}

export interface Parsed {
  /** The mdast tree, without front matter. */
  tree: Root
  /** Holds the warnings. */
  file: VFile
}

/**
 * Parse a document with remark. Of its `remarkPlugins`, only the syntax is used.
 *
 * @throws If an option is not valid, a plugin's syntax refuses the text (as MDX can), or it is nested too deep.
 */
export function readTree(source: string, options: Options, context?: FileContext): Parsed {
  return readBody(bodyInPlace(splitSource(source)), options, context)
}

/** `readTree` for a text whose front matter is already blanked out. */
export function readBody(
  value: string,
  options: Options,
  {path, include, includes}: FileContext = {}
): Parsed {
  const file = new VFile({value, path, data: {kakuIncludes: includes}})
  const suite = suiteOptions(options)
  const {micromarkExtensions = [], fromMarkdownExtensions = []} = pluginData(options)
  const processor = unified()
    .data('micromarkExtensions', [...micromarkExtensions])
    .data('fromMarkdownExtensions', [...fromMarkdownExtensions])
    .use(remarkParse)
    .use(hasGfm(options) ? [remarkGfmLessTildes] : [])
    .use(remarkKaku, suite)
    .use(include ? [include] : [])
    .freeze()
  const data = processor.data()

  // The include plugin parses other texts with these extensions.
  if (!include) data.micromarkExtensions = extensionsFor(value, data.micromarkExtensions ?? [])
  // Assume that the site uses `remark-kaku/mdx`, or each component and expression would get a warning.
  Object.assign(data, {kakuMakesJsx: true})
  // micromark tries the last extension first. So the guard goes last, and sees a `>` too many before a construct takes it.
  data.micromarkExtensions?.push(linearContainers, ...depthGuard(value))

  return withinStack(() => {
    const tree = processor.parse(file)
    processor.runSync(tree, file)
    return {tree, file}
  })
}
