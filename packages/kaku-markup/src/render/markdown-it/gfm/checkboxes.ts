import type {MarkdownExit} from 'markdown-exit/core'

const checkbox = /^\[([ \t\nxX])](?=\n|[ \t]+\S|[ \t]*\n)/

/** GFM's `- [x] text`, with the classes that GitHub gives the item and its list. */
export function checkboxes(md: MarkdownExit): void {
  // The `[x]` stays in the text and is skipped, so that what follows it does not start its line.
  md.inline.ruler.before('text', 'gfm_checkbox', (state) => {
    if (state.pos > 0 || state.tokens[0]?.type !== 'checkbox') return false
    state.pos = 3
    return true
  })

  md.core.ruler.before('inline', 'gfm_checkbox', ({tokens, Token}) => {
    const lists: Array<(typeof tokens)[number]> = []

    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as (typeof tokens)[number]
      if (token.tag === 'ul' || token.tag === 'ol') lists[token.level] = token
      if (token.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open') continue

      const inline = tokens[index + 2] as typeof token
      const mark = checkbox.exec(inline.content)?.[1]
      if (!mark) continue

      const input = new Token('checkbox', 'input', 0)
      input.attrs = [
        ['type', 'checkbox'],
        ['disabled', '']
      ]
      if (mark.trim()) input.attrPush(['checked', ''])
      inline.children?.push(input)
      token.attrSet('class', 'task-list-item')
      lists[token.level - 1]?.attrSet('class', 'contains-task-list')
    }
  })
}
