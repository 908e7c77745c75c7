import type {MarkdownExit} from 'markdown-exit/core'

/** The engine's own tables, as GFM has them. Use it first, while their rule is still the engine's first. */
export function tables(md: MarkdownExit): void {
  const {ruler} = md.block
  const [table] = ruler.getRules('')

  // In GFM, `1. a | b` is an item and `# a | b` a heading, whatever is under them.
  ruler.disable('table')
  ruler.after('heading', 'gfm_table', table as NonNullable<typeof table>, {
    alt: ['paragraph', 'reference']
  })

  // The engine aligns a cell with `style`, which sanitisers drop.
  md.core.ruler.after('block', 'gfm_align', ({tokens}) => {
    for (const token of tokens) {
      const style = (token.tag === 'td' || token.tag === 'th') && token.attrGet('style')
      if (style) token.attrs = [['align', `${style}`.replace('text-align:', '')]]
    }
  })
}
