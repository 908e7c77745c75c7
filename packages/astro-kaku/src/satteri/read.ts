import type {Options} from 'kaku-language'
import type {Root} from 'mdast'
import {directiveFromMarkdown} from 'mdast-util-directive'
import {directive} from 'micromark-extension-directive'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {hideSigns, showSigns} from './hide-signs.js'
import type {SourceFile} from './types.js'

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
  const file = new VFile({value: hideSigns(source, theirs, ['inlineMath', 'math']), path})
  const disable = [...(options.disable ?? [])]
  const processor = unified().use(remarkParse)

  if (features.subscript && dialect === 'mixed') disable.push('strikethrough')
  if (features.gfm !== false) processor.use(remarkGfm, {singleTilde: !features.subscript})
  if (sourceFormat === 'mdx') processor.use((await import('remark-mdx')).default)
  if (features.directive) {
    // Only those that are blocks. Sätteri reads `:name` in text, with the rest of the text.
    processor.data('micromarkExtensions', [{flow: directive().flow}])
    processor.data('fromMarkdownExtensions', [directiveFromMarkdown()])
  }

  const tree = processor.use(remarkKaku, {...options, dialect, disable}).parse(file)

  processor.runSync(tree, file)
  if (String(file) !== source) showSigns(tree)
  file.value = source
  return {tree, file}
}
