import type {Options} from 'kaku-markup'
import {readTree} from 'kaku-markup/editor'
import type {Root} from 'mdast'

/** The tree of a file, or nothing for MDX that its parser refuses. Throws on bad options. */
export function readExactly(text: string, options: Options): Root | undefined {
  try {
    return readTree(text, options).tree
  } catch (error) {
    if (error instanceof Error && 'line' in error) return undefined
    throw error
  }
}

/**
 * The tree of MDX that its parser refuses but a site may allow, as MDX 1 does `a <br> b`. JSX and
 * expressions are read as text, so the tree shows whether there may be Kaku, but not where that ends.
 */
export function readRoughly(text: string, options: Options): Root {
  // In MDX, `{ a }` is no aside.
  return readTree(text.replaceAll('{', ';'), {
    ...options,
    remarkPlugins: [remarkNothingHidden]
  }).tree
}

/** As in MDX, neither an element nor indentation hides what it holds. */
function remarkNothingHidden(this: {data(key: 'micromarkExtensions', value: Array<object>): void}) {
  this.data('micromarkExtensions', [{disable: {null: ['codeIndented', 'htmlFlow', 'htmlText']}}])
}
