import type {Token} from 'markdown-exit/core'
import type {Options} from '../../options.js'
import {addressAttributes, mapRawAddresses, mapSourceSet} from '../../page/addresses.js'
import type {Hooks} from '../../page/hooks.js'
import {sourcesOf} from '../../page/images.js'
import {withoutComments} from '../../page/raw-html.js'
import {encode} from './encode.js'
import {Notes} from './gfm/notes.js'

/** Writes the tokens of text as HTML. */
export class InlineWriter {
  /** The raw HTML that is shown as text, each with the line where its block starts. */
  readonly escaped: Array<{line: number; text: string}> = []
  protected readonly notes = new Notes()
  protected line = 0

  constructor(
    protected readonly options: Options,
    protected readonly hooks: Hooks
  ) {}

  protected inline(tokens: Array<Token>): string {
    let html = ''

    for (const token of tokens) {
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

  protected tag({tag, nesting, attrs, meta}: Token): string {
    if (nesting < 0) return `</${tag}>`
    if (!attrs) return nesting ? `<${tag}>` : `<${tag} />`

    const {address} = this.hooks
    let html = `<${tag}`

    for (const [name, given] of attrs) {
      const value = address && addressAttributes.includes(name) ? address(`${given}`) : `${given}`
      html +=
        !value && (meta as {flags?: Array<string>} | null)?.flags?.includes(name)
          ? ` ${name}`
          : ` ${name}="${encode(value)}"`
    }

    return html + (nesting ? '>' : ' />')
  }

  protected raw(html: string): string {
    if (this.options.allowDangerousHtml)
      return this.hooks.address ? mapRawAddresses(html, this.hooks.address) : html

    const text = withoutComments(html)
    if (text) this.escaped.push({line: this.line, text: html})
    return encode(text)
  }

  /** The words of tokens. An alt has those of its images and HTML too, which a heading has not. */
  protected words(tokens: Array<Token>, isAlt: boolean): string {
    let text = ''

    for (const {type, content, children} of tokens) {
      if (type === 'image') text += isAlt ? this.words(children ?? [], true) : ''
      else if (type === 'html_inline')
        text += isAlt ? content : this.options.allowDangerousHtml ? '' : withoutComments(content)
      else if (type === 'footnote_call') text += isAlt ? '' : this.notes.numberOf(content)
      else text += type.endsWith('break') ? '\n' : content
    }

    return text
  }

  #image(token: Token): string {
    const {lazyImages, responsiveImages} = this.options
    const sources = responsiveImages ? sourcesOf(`${token.attrGet('src')}`, responsiveImages) : []
    const {address = (same: string): string => same} = this.hooks

    token.attrSet('alt', this.words(token.children ?? [], true))
    if (lazyImages) token.attrSet('loading', 'lazy')
    if (sources.length === 0) return this.tag(token)

    const offers = sources.map(
      ({type, srcSet, sizes}) =>
        `<source type="${type}" srcset="${encode(mapSourceSet(srcSet, address))}" sizes="${encode(sizes)}" />`
    )
    return `<picture>${offers.join('')}${this.tag(token)}</picture>`
  }
}
