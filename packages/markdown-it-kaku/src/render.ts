import type {Settings} from 'kaku-language'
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

    // A block ends its line, but not inside another of our elements, where white space might show.
    const endsLine =
      block && nesting <= 0 && !/^(?:inline|kaku_\w+_close)$/.test(tokens[index + 1]?.type ?? '')
    return html + (nesting === 0 && xhtmlOut ? ' />' : '>') + (endsLine ? '\n' : '')
  }

  const ofTags = ['figure', 'group', 'holder', 'part', ...tags.keys()].map((name) => `kaku_${name}`)

  for (const name of [...Object.values(constructNames), ...ofTags]) {
    for (const suffix of ['', '_open', '_close']) renderer.rules[name + suffix] ??= render
  }
}
