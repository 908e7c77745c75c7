// The tag `include`. Its path is a URL like any other, so the tools that follow URLs declare it too.
import {h, type Options} from 'kaku-language'

/** `a.md`, or a section of it: `a.md#brewing`. */
const page = /\.(?:kaku|md|markdown)(?:#[^#/]+)?$/i

/** A quick test that never misses, also for `(include : a.md)` and `(include：a.md)`. */
export function mayHoldInclude(source: string): boolean {
  return /\(\p{Cf}*include[\s\p{Cf}]*[:：]/iu.test(source)
}

/** The options, with that tag among their `tags`. */
export function withIncludeTag<Given extends Options>(options: Given): Given {
  const include: NonNullable<Options['tags']>[string] = {
    description: 'Another file, or a section of it, in this place. The site must turn includes on.',
    value: 'address',
    keys: {
      lines: {kind: 'string', description: 'The lines to take, such as `3-10`.'},
      shift: {kind: 'string', description: 'How many levels its headings move down.'},
      code: {kind: 'string', description: 'Include it as code, in this language.'}
    },
    block: true,
    // In Markdown, the tag must stand alone or name a page. Else it is prose, as in `(include: tax)`.
    bare: (word, alone) => (alone && !!word) || page.test(word),
    element: (_, _keys, {typed}) => h('div', {}, typed.value)
  }

  return {...options, tags: {...options.tags, include}}
}
