// The tree knows which addresses a file has, but only the tokens know where each is typed.
import {percentDecode} from 'kaku-language'
import type {Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {kakuAddresses} from 'mdast-util-kaku'
import {decodeString} from 'micromark-util-decode-string'
import type {Range} from 'vscode-languageserver'
import {rangeOf, type SourceFile} from './source-file.js'

/** An address in the text of a file. */
export interface TypedAddress {
  /** Its source, without angle brackets, and where that is. */
  typed: string
  range: Range
  isBracketed: boolean
  /** Its value: `a\(b\)&amp;c` is `a(b)&c`. */
  url: string
  /** Whether it is that of a link, and so can name a page by the address that the page will have. */
  isLink: boolean
}

interface Stretch {
  typed: string
  start: Token['start']
  end: Token['end']
  /** The node that it is in. */
  owner: unknown
}

/**
 * Find the addresses that we serve: those of tags, and in `.kaku` also those of Markdown's links.
 *
 * @returns An extension for the parser, and `finish`, which gives the addresses once there is a tree.
 */
export function collectAddresses(file: SourceFile): {
  extension: Extension
  finish(tree: Root): Array<TypedAddress>
} {
  const stretches: Array<Stretch> = []
  /** The latest address, until a key ends it. */
  let last: Stretch | undefined
  const markdown = {definitionDestination: collect, resourceDestination: collect}

  return {
    extension: {
      enter: {kakuAddress: collect, kakuKey: endAddress, ...(file.kind === 'kaku' && markdown)}
    },
    finish
  }

  function collect(this: CompileContext, token: Token): undefined {
    const {start, end} = token
    const typed = this.sliceSerialize(token)
    const owner = this.stack.at(-1)

    // Without GFM, the footnote `[^1]: Anon` is read as a definition.
    if (owner?.type === 'definition' && owner.identifier.startsWith('^')) return

    // An address that wraps has a token on each line.
    if (last && last.owner === owner)
      Object.assign(last, {typed: `${last.typed.trimEnd()} ${typed.trimStart()}`, end})
    else {
      last = {typed, start, end, owner}
      stretches.push(last)
    }
  }

  function endAddress(): undefined {
    last = undefined
  }

  function finish(tree: Root): Array<TypedAddress> {
    const inTree = kakuAddresses(tree, file.options).filter(({attribute}) => attribute)
    const valuesOf = (list: typeof inTree) => new Set(list.map(({url}) => percentDecode(url)))
    const all = valuesOf(inTree)
    const links = valuesOf(inTree.filter(({purpose}) => purpose === 'link'))

    return stretches.flatMap((stretch) => {
      const isBracketed = /^<.*(?<!\\)>$/.test(stretch.typed)
      const typed = isBracketed ? stretch.typed.slice(1, -1) : stretch.typed
      const url = decodeString(typed)
      const range = rangeOf(file, stretch)
      if (!all.has(percentDecode(url))) return []

      range.start.character += Number(isBracketed)
      range.end.character -= Number(isBracketed)
      return {typed, range, isBracketed, url, isLink: links.has(percentDecode(url))}
    })
  }
}
