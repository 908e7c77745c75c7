import {safeAddress} from 'kaku-language'
import type {Token} from 'markdown-exit/core'
import {encode} from '../encode.js'

/** Writes the footnotes of a page as GitHub does: a number at each call, and a list at the end. */
export class Notes {
  readonly #definitions = new Map<string, Array<Token>>()
  /** The notes that the page has called, by label, in the order of their first calls. */
  readonly #called = new Map<string, {number: number; calls: number}>()

  /** Take the definitions out of a page's tokens, and give the rest. The first of a label counts. */
  takeDefinitions(tokens: Array<Token>): Array<Token> {
    if (!tokens.some(({type}) => type === 'footnote_open')) return tokens

    const open: Array<Array<Token>> = [[]]

    for (const token of tokens) {
      if (token.type === 'footnote_open') {
        open.push([])
        if (!this.#definitions.has(token.content))
          this.#definitions.set(token.content, open.at(-1) as Array<Token>)
      } else if (token.type === 'footnote_close') {
        open.pop()
      } else {
        open.at(-1)?.push(token)
      }
    }

    return open[0] as Array<Token>
  }

  /** The HTML of a call. */
  call(id: string): string {
    const note = this.#called.get(id) ?? {number: this.#called.size + 1, calls: 0}

    this.#called.set(id, note)
    note.calls++
    return `<sup><a href="#${anchor('fn', id)}" id="${anchor('fnref', id, note.calls)}" data-footnote-ref="" aria-describedby="footnote-label">${note.number}</a></sup>`
  }

  /** The HTML of the list, each note with links back to its calls. Empty if none was called. */
  section(write: (tokens: Array<Token>) => string): string {
    const texts = new Map<string, string>()

    // Writing a note can call further ones.
    for (const id of this.#called.keys()) texts.set(id, write(this.#definitions.get(id) ?? []))
    if (texts.size === 0) return ''

    const items = [...this.#called].map(([id, {number, calls}]) => {
      const text = texts.get(id) as string
      const links = Array.from({length: calls}, (_, index) => {
        const [suffix, count] = index > 0 ? [`-${index + 1}`, `<sup>${index + 1}</sup>`] : ['', '']
        return `<a href="#${anchor('fnref', id, index + 1)}" data-footnote-backref="" aria-label="Back to reference ${number}${suffix}" class="data-footnote-backref">↩${count}</a>`
      }).join(' ')
      const body = text.endsWith('</p>')
        ? `${text.slice(0, -4)} ${links}</p>`
        : `${text}${text && '\n'}${links}`

      return `<li id="${anchor('fn', id)}">\n${body}\n</li>\n`
    })

    return `<section data-footnotes="" class="footnotes"><h2 id="footnote-label" class="sr-only">Footnotes</h2>\n<ol>\n${items.join('')}</ol>\n</section>`
  }
}

function anchor(kind: string, id: string, call = 1): string {
  return `user-content-${kind}-${encode(safeAddress(id, {allowDangerousProtocol: true}))}${call > 1 ? `-${call}` : ''}`
}
