import type {Root} from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {linearContainers} from './linear-containers.js'
import {type Options, suiteOptions} from './options.js'
import {bodyInPlace, splitSource} from './source.js'
import {pluginData} from './syntax.js'

/** The tree of a document, with the syntax of its plugins, and a file with its warnings. */
export function readTree(source: string, options: Options): {tree: Root; file: VFile} {
  const file = new VFile(bodyInPlace(splitSource(source)))
  const suite = suiteOptions(options)
  const {micromarkExtensions = [], fromMarkdownExtensions = []} = pluginData(options)
  const processor = unified()
    .data('micromarkExtensions', [linearContainers, ...micromarkExtensions])
    .data('fromMarkdownExtensions', [...fromMarkdownExtensions])
    .use(remarkParse)
    .use(options.gfm ? [remarkGfm] : [])
    .use(remarkKaku, suite)
  const tree = processor.parse(file)

  processor.runSync(tree, file)
  return {tree, file}
}
