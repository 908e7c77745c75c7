import type {Dialect, Options} from 'kaku-language'
import type {Root} from 'mdast'
import {directiveFromMarkdown} from 'mdast-util-directive'
import {directive} from 'micromark-extension-directive'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {type PluggableList, unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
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

// Private-use characters from here on stand for ASCII's signs.
const masks = 0xe100

/** The source with no signs in the formulas that Sätteri has found, so that they hide Kaku. */
function withoutMaths(theirs: Root, source: string): string {
  let result = ''

  visit(theirs, ({type, position}) => {
    if (!/^(?:inlineMath|math)$/.test(type) || !position) return

    const formula = source.slice(position.start.offset, position.end.offset)
    result += source.slice(result.length, position.start.offset)
    result += formula.replace(
      /(\n[ \t>]*)|[!-#%-/:-@[-`{-~]/g,
      (sign, prefix?: string) => prefix ?? String.fromCharCode(masks + sign.charCodeAt(0))
    )
  })

  return result + source.slice(result.length)
}

/** Put the signs back in each string of a tree. In an address, their masks have been encoded. */
function restore(value: object): void {
  const sign = (mask: string): string => String.fromCharCode(mask.charCodeAt(0) - masks)

  for (const [name, field] of Object.entries(value)) {
    if (typeof field === 'object' && field) restore(field)
    if (typeof field !== 'string') continue

    const text = field
      .replace(/[\ue121-\ue17e]/g, sign)
      .replace(/%EE%8[45]%\w\w/g, (mask) => encodeURI(sign(decodeURI(mask))))
    Object.assign(value, {[name]: text})
  }
}
