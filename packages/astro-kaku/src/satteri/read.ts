import type {Dialect, Options} from 'kaku-language'
import type {Root} from 'mdast'
import {directiveFromMarkdown} from 'mdast-util-directive'
import {directive} from 'micromark-extension-directive'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'
import {restore, withoutMaths} from './mask.js'
import type {Features, Page} from './types.js'

export interface KakuPage extends Page {
  features: Features
  path: string | undefined
  dialect: Dialect
}

/** Read a page with remark, set up as near to the site's Sätteri as it can be. */
export async function readAgain(
  theirs: Root,
  page: KakuPage,
  suite: Options
): Promise<{tree: Root; file: VFile}> {
  const {features, dialect, path} = page
  const file = new VFile({value: withoutMaths(theirs, page.source), path})
  const disable = [
    ...(suite.disable ?? []),
    ...(features.subscript && dialect === 'mixed' ? ['strikethrough'] : [])
  ]
  const plugins: PluggableList = [
    ...(features.gfm === false
      ? []
      : [[remarkGfm, {singleTilde: !features.subscript}] as [typeof remarkGfm, object]]),
    ...(page.sourceFormat === 'mdx' ? [(await import('remark-mdx')).default] : [])
  ]
  const processor = unified()
    // Those in text are left to Sätteri, with the rest of the text.
    .data('micromarkExtensions', features.directive ? [{flow: directive().flow}] : [])
    .data('fromMarkdownExtensions', features.directive ? [directiveFromMarkdown()] : [])
    .use(remarkParse)
    .use(plugins)
    .use(remarkKaku, {...suite, dialect, disable})
  const tree = processor.parse(file)

  processor.runSync(tree, file)
  if (String(file) !== page.source) restore(tree)
  file.value = page.source
  return {tree, file}
}
