import {isBlockElement} from 'kaku-language'
import type {Token} from 'markdown-exit/core'
import {createHeadings, hasHeadingIds} from '../../html/headings.js'
import {hasGfm} from '../../options.js'
import {decode, encode} from './encode.js'
import {InlineWriter} from './inline.js'

/** Writes tokens as HTML, with micromark's line endings, so that Markdown keeps the bytes that it has there. */
export class HtmlWriter extends InlineWriter {
  /** Missing if headings get no ids. */
  #nameHeading: ReturnType<typeof createHeadings> | undefined

  document(tokens: Array<Token>): string {
    const body = hasGfm(this.options) ? this.notes.takeDefinitions(tokens) : tokens

    if (hasHeadingIds(this.options))
      this.#nameHeading = createHeadings(this.options, body.some(callsFootnote))

    const html = this.#blocks(body)
    const section = this.notes.section((definition) => this.#blocks(definition))
    return html && section ? `${html}\n${section}` : html + section
  }

  #blocks(tokens: Array<Token>): string {
    let html = ''
    /** The last token that was written. */
    let last: Token | undefined
    /** Whether only rules and headings have come since the text of a tight item. */
    let isAfterText = false

    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token
      if (token.map) this.line = token.map[0]

      if (token.type === 'inline') {
        // In a long form, a caption follows the body.
        if (last && last.nesting <= 0 && isBlockElement(last.tag)) html += '\n'
        html += this.inline(token.children ?? [])
      } else {
        const written = token.hidden ? '' : this.#block(token, tokens[index + 1])
        if (!written && token.type === 'html_block') continue
        if (last && !(token.hidden && isAfterText) && needsLineEnding(token, last)) html += '\n'
        isAfterText = token.hidden ? token.nesting < 0 : isAfterText && token.tag[0] === 'h'
        html += written
      }

      last = token
    }

    return html
  }

  #block(token: Token, next: Token | undefined): string {
    const {type, content} = token

    switch (type) {
      case 'fence':
      case 'code_block':
        return code(token)
      case 'html_block':
        return this.raw(content.endsWith('\n') ? content.slice(0, -1) : content)
      case 'heading_open':
        return this.#heading(token, next as Token)
      default:
        return this.tag(token)
    }
  }

  /** The opening tag of a heading. One that gets an id needs its content first, which is then written here. */
  #heading(token: Token, inline: Token): string {
    if (!this.#nameHeading) return this.tag(token)

    const content = this.inline(inline.children?.splice(0) ?? [], true)
    const {id, permalink} = this.#nameHeading(content)
    return `<${token.tag} id="${encode(id)}">${content}${permalink ? ` ${this.element(permalink)}` : ''}`
  }
}

function callsFootnote({children}: Token): boolean {
  return !!children?.some(({type}) => type === 'footnote_call')
}

/** Whether micromark would write a line ending between the `last` token and this block token. */
function needsLineEnding(token: Token, last: Token): boolean {
  const {type, nesting} = token

  if (nesting < 0) {
    if (last.type === 'inline' || type.startsWith('kaku')) return false
    return type !== 'list_item_close' || !(last.hidden || last.nesting > 0)
  }

  // The body of a long form starts where it stands. White space beside an inline part would show.
  if (last.nesting > 0 && last.type.startsWith('kaku')) return false
  if (type === 'kaku_part_open') return isBlockElement(token.tag)
  // The text of a tight item starts on the line of its `<li>`.
  return !token.hidden || (last.nesting <= 0 && !last.hidden)
}

function code({content, info}: Token): string {
  const language = info && /^[ \t]*(\S*)/.exec(decode(info))?.[1]
  const attribute = language ? ` class="language-${encode(language)}"` : ''
  return `<pre><code${attribute}>${encode(content)}${content && !content.endsWith('\n') ? '\n' : ''}</code></pre>`
}
