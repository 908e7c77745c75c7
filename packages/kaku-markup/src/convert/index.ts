import {expect, type Options} from '../options.js'
import {rewrite} from '../rewrite.js'
import {markAsKaku} from './to-kaku.js'
import {replaceKaku} from './to-markdown.js'

export interface ConvertOptions extends Options {
  /** What to write. Unless `dialect` says otherwise, the source is the other. */
  to: 'kaku' | 'markdown'
}

/** Turn Markdown into Kaku, or Kaku into Markdown that needs no plugin. */
export function convert(source: string, options: ConvertOptions): string {
  const {to, ...rest} = options ?? {}
  expect(to === 'kaku' || to === 'markdown', '`to`', 'one of: kaku, markdown')

  const reading: Options = {...rest, dialect: rest.dialect ?? (to === 'kaku' ? 'mixed' : 'kaku')}

  return to === 'kaku'
    ? rewrite(source, reading, {dialect: 'kaku', tags: rest.tags}, markAsKaku)
    : rewrite(source, reading, {dialect: 'mixed', tags: rest.tags}, (tree) =>
        replaceKaku(tree, rest.gfm === true)
      )
}
