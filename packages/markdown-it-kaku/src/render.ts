import {isBlockElement, type Settings} from 'kaku-language'
import {constructNames} from './element.js'
import type {MarkdownIt, RenderRule, Token} from './host.js'

/** Add a render rule for each type of token that is Kaku's own, unless the site has one. */
export function addRenderRules({renderer, utils}: MarkdownIt, {tags}: Settings): void {
  const render: RenderRule = (tokens, index, {xhtmlOut}) => {
    const {tag, nesting, attrs, meta, block} = tokens[index] as Token
    let html = nesting < 0 ? `</${tag}` : `<${tag}`

    for (const [name, value] of attrs ?? []) {
      html += ` ${utils.escapeHtml(name)}`
      if (value || !meta?.flags?.includes(name)) html += `="${utils.escapeHtml(`${value}`)}"`
    }

    html += nesting === 0 && xhtmlOut ? ' />' : '>'

    // Line endings keep the words of blocks apart. Around other parts of a custom tag they might show.
    const before = tokens[index - 1]
    if (nesting > 0 && (isBlockElement(tag) ? isText(before) : block && before?.hidden))
      return `\n${html}`
    const endsLine =
      isBlockElement(tag) ||
      (block && !/^(?:inline|kaku_\w+_close)$/.test(tokens[index + 1]?.type ?? ''))
    return nesting <= 0 && endsLine ? `${html}\n` : html
  }

  const ofTags = ['figure', 'group', 'holder', 'part', ...tags.keys()].map((name) => `kaku_${name}`)

  for (const name of [...Object.values(constructNames), ...ofTags]) {
    for (const suffix of ['', '_open', '_close']) renderer.rules[name + suffix] ??= render
  }
}

/** Whether a token may end in a word. In a tight list, the end of a paragraph is hidden. */
function isText(token: Token | undefined): boolean {
  return (
    !!token &&
    (token.hidden || token.type === 'inline' || (!token.block && !isBlockElement(token.tag)))
  )
}
