import type {Root} from 'mdast'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import {kakuFromMarkdown, kakuToMarkdown} from 'mdast-util-kaku'
import {kaku, type Options} from 'micromark-extension-kaku'
import {resolveSettings} from 'micromark-extension-kaku/internal'
import type {Processor, Transformer} from 'unified'
import {report, type Warning, warningHandlers} from './warnings.js'

export {kakuValues} from 'mdast-util-kaku'
export type {Dialect, Labels, Options, TagDeclaration} from 'micromark-extension-kaku'
export {defineTag, h} from 'micromark-extension-kaku'

// Beside the tree and not in it, so that a tree holds the document only.
const warningsByTree = new WeakMap<object, Array<Warning>>()

/** Add Kaku to remark: reading, HTML, warnings and writing. */
export default function remarkKaku(this: unknown, options?: Options | null): Transformer<Root> {
  const data = (this as Processor).data() as Record<string, Array<unknown> | undefined>
  const collect: FromMarkdownExtension = {
    enter: warningHandlers<{stack: Array<object>}>(resolveSettings(options), ({stack}, warning) => {
      const tree = stack[0] as object
      const warnings = warningsByTree.get(tree) ?? []
      warnings.push(warning)
      warningsByTree.set(tree, warnings)
    })
  }

  add('micromarkExtensions', kaku(options))
  add('fromMarkdownExtensions', [kakuFromMarkdown(options), collect])
  add('toMarkdownExtensions', kakuToMarkdown(options))

  return (tree, file) => {
    report(warningsByTree.get(tree) ?? [], file)
  }

  function add(field: string, extension: unknown): void {
    data[field] ??= []
    data[field].push(extension)
  }
}
