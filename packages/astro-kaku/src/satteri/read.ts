import type {Options} from 'kaku-language'
import type {Root} from 'mdast'
import {directiveFromMarkdown} from 'mdast-util-directive'
import {directive} from 'micromark-extension-directive'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {type Data, unified} from 'unified'
import {VFile} from 'vfile'
import {hideSigns, showSigns, unusedShift} from './hide-signs.js'
import type {SourceFile} from './types.js'

const footnoteConstructs = ['gfmFootnoteCall', 'gfmPotentialFootnoteCall', 'gfmFootnoteDefinition']

/**
 * Parse a file with remark and Kaku, set up as near to the site's Sätteri as remark can be.
 *
 * @param theirs Sätteri's tree. It says where the formulas are: no tag starts or ends in `$[0,1)$`.
 * @returns remark's tree, and a file with Kaku's warnings.
 */
export async function readWithRemark(
  theirs: Root,
  {source, sourceFormat, features, dialect, path}: SourceFile,
  options: Options
): Promise<{tree: Root; file: VFile}> {
  const shift = unusedShift(source)
  const file = new VFile({value: hideSigns(source, theirs, ['inlineMath', 'math'], shift), path})
  const disable = [...(options.disable ?? [])]
  const syntax: NonNullable<Data['micromarkExtensions']> = []
  const processor = unified().data('micromarkExtensions', syntax).use(remarkParse)

  if (features.subscript && dialect === 'mixed') disable.push('strikethrough')
  if (features.gfm !== false) processor.use(remarkGfm, {singleTilde: !features.subscript})
  if (sourceFormat === 'mdx') processor.use((await import('remark-mdx')).default)
  if ((features.gfm as {footnotes?: unknown} | undefined)?.footnotes === false)
    syntax.push({disable: {null: footnoteConstructs}})
  if (features.directive) {
    // Only those that are blocks. Sätteri reads `:name` in text, with the rest of the text.
    syntax.push({flow: directive().flow})
    processor.data('fromMarkdownExtensions', [directiveFromMarkdown()])
  }

  const tree = processor.use(remarkKaku, {...options, dialect, disable}).parse(file)

  processor.runSync(tree, file)
  if (String(file) !== source) showSigns([tree, file.messages], shift)
  file.value = source
  return {tree, file}
}
