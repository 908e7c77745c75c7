import type {Options} from 'kaku-language'
import type {Root} from 'mdast'
import {directiveFromMarkdown} from 'mdast-util-directive'
import {expressionsFromMarkdown} from 'mdast-util-kaku/mdx'
import {directive} from 'micromark-extension-directive'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {type Data, type Processor, unified} from 'unified'
import {VFile} from 'vfile'
import {type Parsed, parseExcerpt} from './excerpt.js'
import {skipUnusedGfm} from './gfm.js'
import {hideSigns, showSigns, unusedShift} from './hide-signs.js'
import {mathTypes} from './text.js'
import type {SourceFile} from './types.js'

const footnoteConstructs = ['gfmFootnoteCall', 'gfmPotentialFootnoteCall', 'gfmFootnoteDefinition']

// Caches processors by the site's options, and then by a file's format, features and dialect.
const processors = new WeakMap<Options, Map<string, Promise<Processor<Root>>>>()

/**
 * Parse a file with remark and Kaku. Blocks that can hold no Kaku may be left out.
 *
 * @param theirs Sätteri's tree. It says where the formulas are: no tag starts or ends in `$[0,1)$`.
 */
export async function readWithRemark(
  theirs: Root,
  file: SourceFile,
  options: Options
): Promise<Parsed> {
  const {source, features, dialect, path} = file
  const processor = await processorFor(file, options)
  const shift = features.math ? unusedShift(source) : undefined
  const text = shift ? hideSigns(source, theirs.children, mathTypes, shift) : source
  const excerpt = dialect === 'mixed' && parseExcerpt(text, theirs, file, parse)
  const parsed = excerpt || parse(text)

  if (shift && text !== source) showSigns([parsed.tree, parsed.file.messages], shift)
  parsed.file.value = source
  return parsed

  function parse(value: string): Parsed {
    const file = new VFile({value, path})
    const tree = processor.parse(file)

    processor.runSync(tree, file)
    return {tree, file}
  }
}

function processorFor(file: SourceFile, options: Options): Promise<Processor<Root>> {
  const key = JSON.stringify([file.sourceFormat, file.features, file.dialect])
  const known = processors.get(options) ?? new Map<string, Promise<Processor<Root>>>()
  const processor = known.get(key) ?? createProcessor(file, options)

  processors.set(options, known.set(key, processor))
  return processor
}

/** remark with Kaku, set up as near to the site's Sätteri as it can be. */
async function createProcessor(
  {sourceFormat, features, dialect}: SourceFile,
  options: Options
): Promise<Processor<Root>> {
  const disable = [...(options.disable ?? [])]
  const syntax: NonNullable<Data['micromarkExtensions']> = []
  const nodes = [expressionsFromMarkdown()]
  const processor = unified()
    .data('micromarkExtensions', syntax)
    .data('fromMarkdownExtensions', nodes)
    .use(remarkParse)

  if (features.subscript && dialect === 'mixed') disable.push('strikethrough')
  if (features.gfm !== false)
    processor.use(remarkGfm, {singleTilde: !features.subscript}).use(skipUnusedGfm)
  if (sourceFormat === 'mdx') processor.use((await import('remark-mdx')).default)
  if ((features.gfm as {footnotes?: unknown} | undefined)?.footnotes === false)
    syntax.push({disable: {null: footnoteConstructs}})
  if (features.directive) {
    // remark reads only `:::name` and `::name`. `applyFeatures` has Sätteri read a `:name` in text.
    syntax.push({flow: directive().flow})
    nodes.push(directiveFromMarkdown())
  }

  processor.use(remarkKaku, {...options, dialect, disable, warnings: undefined})
  return processor
}
