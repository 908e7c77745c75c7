import {attributesOf, type Element, isBlockElement} from 'kaku-language'
import type {Token} from 'markdown-exit/core'
import {rewriteAttribute, rewriteRawHtml} from '../../html/addresses.js'
import type {Hooks} from '../../html/hooks.js'
import {describeImage} from '../../html/images.js'
import {shownAsText} from '../../html/raw-html.js'
import type {Options} from '../../options.js'
import {encode} from './encode.js'
import {Notes} from './gfm/notes.js'

/** Writes the tokens of text as HTML. */
export class InlineWriter {
  /** The raw HTML that is shown as text, each with the line where its block starts. */
  readonly escaped: Array<{line: number; text: string}> = []
  protected readonly notes = new Notes()
  /** The line, from 0, of the block that is being written. */
  protected line = 0

  constructor(
    protected readonly options: Options,
    protected readonly hooks: Hooks
  ) {}

  /** @param isHeading Ids are made from the text of a heading, so that gets no line endings between blocks. */
  protected inline(tokens: Array<Token>, isHeading = false): string {
    let html = ''
    let last: Token | undefined

    for (const token of tokens) {
      if (last && !isHeading && partsBlocks(last, token)) html += '\n'
      last = token

      switch (token.type) {
        case 'text':
        case 'text_special':
          html += encode(token.content)
          break
        case 'softbreak':
          html += '\n'
          break
        case 'hardbreak':
          html += '<br />\n'
          break
        case 'code_inline':
          html += `<code>${encode(token.content)}</code>`
          break
        case 'html_inline':
          html += this.raw(token.content)
          break
        case 'image':
          html += this.#image(token)
          break
        case 'footnote_call':
          html += this.notes.call(token.content)
          break
        default:
          html += this.tag(token)
      }
    }

    return html
  }

  protected tag({
    tag,
    nesting,
    attrs,
    meta
  }: Pick<Token, 'attrs' | 'meta' | 'nesting' | 'tag'>): string {
    if (nesting < 0) return `</${tag}>`
    if (!attrs) return nesting ? `<${tag}>` : `<${tag} />`

    const {address} = this.hooks
    let html = `<${tag}`

    for (const {0: name, 1: given} of attrs) {
      const value = address ? rewriteAttribute(tag, name, `${given}`, address) : `${given}`
      html +=
        !value && (meta as {flags?: Array<string>} | null)?.flags?.includes(name)
          ? ` ${name}`
          : ` ${name}="${encode(value)}"`
    }

    return html + (nesting ? '>' : ' />')
  }

  protected raw(html: string): string {
    if (this.options.allowDangerousHtml)
      return this.hooks.address ? rewriteRawHtml(html, this.hooks.address) : html

    const text = shownAsText(html)
    if (text) this.escaped.push({line: this.line, text: html})
    return encode(text)
  }

  /** Write an element from `html/`. It holds only text, and is void if it has none. */
  protected element(element: Element): string {
    const {tagName: tag, children} = element
    const attrs = attributesOf(element) as Array<[string, string]>
    const open = this.tag({tag, nesting: children.length > 0 ? 1 : 0, attrs, meta: null})
    return children.length > 0 ? `${open}${encode(children.join(''))}</${tag}>` : open
  }

  #image(token: Token): string {
    const {properties, sources} = describeImage(`${token.attrGet('src')}`, this.options)

    token.attrSet('alt', altOf(token))
    for (const [name, value] of Object.entries(properties)) token.attrSet(name, value)

    const html = sources.map((source) => this.element(source)).join('') + this.tag(token)
    return sources.length > 0 ? `<picture>${html}</picture>` : html
  }
}

/** The text that a token adds to an image's `alt`. */
function altOf({type, content, children}: Token): string {
  if (type === 'image') return (children ?? []).map(altOf).join('')
  return type === 'footnote_call' ? '' : type.endsWith('break') ? '\n' : content
}

/** Whether a block, such as a tag's `summary`, ends or starts between two tokens of text. */
function partsBlocks(left: Token, right: Token): boolean {
  if (left.nesting < 0 && isBlockElement(left.tag)) return true
  return right.nesting > 0 && isBlockElement(right.tag)
}
