import {
  deliverWarnings,
  isHeeded,
  type Options as KakuOptions,
  resolveSettings
} from 'kaku-language'
import type {Root} from 'mdast'
import {
  componentsToJsx,
  expressionsFromMarkdown,
  parseCode as parse,
  withExpressions
} from 'mdast-util-kaku/mdx'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {add, marked} from './add.js'
import remarkKaku from './index.js'
import {hostOf} from './mdx/host.js'
import {noteImages, restoreImages} from './mdx/images.js'
import {importMedia} from './mdx/media.js'
import {markupAsProps} from './mdx/props.js'
import {describeForSearch, kakuNodesIn} from './mdx/search.js'
import {runAgainIfLost} from './mdx/second-run.js'
import {type AnyNode, hideLabels} from './mdx/words.js'

export type {Dialect, Labels, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'
export type * from 'mdast-util-kaku/lite'

/** The suite's options, and this one. `warnings` is `'log'` unless it is given; `null` turns that off. */
export interface Options extends KakuOptions {
  /** Import each video, audio, poster, track and file that lies beside the page, so that the bundler emits it. */
  importMedia?: boolean | null | undefined
}

/**
 * Add Kaku to MDX: all that `remarkKaku` does, with components and `{expression}` values.
 *
 * @returns A transformer. The tree that it leaves is for MDX to compile, and is not written back as Kaku.
 * @throws {TypeError} If an option is not valid.
 */
export default function remarkKakuMdx(this: unknown, options?: Options | null): Transformer<Root> {
  const processor = this as Processor
  const settings = resolveSettings(options, {importMedia: 'boolean'})
  const {importMedia: importsMedia, warnings = 'log', ...suite} = options ?? {}
  const findWarnings = remarkKaku.call(this, suite) as (tree: Root, file: VFile) => undefined
  const {attributeNames, isFumadocs, keepsJsx} = hostOf(processor)
  const componentsByFile = runAgainIfLost(processor)

  add(this, 'kakuMakesJsx', true)
  add(this, 'fromMarkdownExtensions', {
    ...marked(expressionsFromMarkdown()),
    // Replace expressions during the parse. A host's image plugin may run before ours, and would take `{logo}` for a file's name.
    transforms: [
      (tree: Root) => {
        for (const node of withExpressions(tree, settings, {parse, attributeNames}))
          (node as AnyNode).data = {kakuJsx: true}
      },
      noteImages
    ]
  })

  return (tree, file) => {
    const tags = kakuNodesIn(tree as AnyNode)
    const isSecondRun = componentsByFile.has(file)
    const mayBeJsx = (isBlock: boolean): boolean => !isSecondRun && keepsJsx(isBlock)

    // MDX takes our JSX for the writer's own. Drop its mark, so that a site's `components.img` still replaces our `img`.
    for (const {data} of tags) if (data?.kakuJsx) delete data._mdxExplicitJsx

    findWarnings(tree, file)
    restoreImages(tree as AnyNode, attributeNames)
    if (importsMedia) importMedia(tree, file, suite, attributeNames)

    const asProps = markupAsProps(tree, attributeNames)
    const components = componentsToJsx(tree, settings, asProps, parse, mayBeJsx)

    hideLabels(tree as AnyNode)
    if (isFumadocs) describeForSearch(tree as AnyNode, tags, String(file))
    if (isSecondRun) return

    const own = file.messages.filter((one) => one.source === 'kaku' && isHeeded(one, settings))
    deliverWarnings(warnings, own, {text: String(file), path: file.path})
    componentsByFile.set(file, components)
  }
}
