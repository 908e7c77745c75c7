// The tree knows which URLs a file has, but only the tokens know where each is typed.
import {cleanUrl, findAddresses, missingScheme, percentDecode, type Tag} from 'kaku-language'
import type {Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {kakuAddresses} from 'mdast-util-kaku'
import {readingOf} from 'micromark-extension-kaku'
import {decodeString} from 'micromark-util-decode-string'
import type {Range} from 'vscode-languageserver'
import {rangeOf, type SourceFile} from './source-file.js'

/** A URL in the text of a file. */
export interface TypedAddress {
  /** Its source in the clean spelling, without angle brackets, and where that is. */
  typed: string
  range: Range
  isBracketed: boolean
  /** Its value: `a\(b\)&amp;c` is `a(b)&c`. */
  url: string
  /** Whether it belongs to a link. A link can name `tea.md` by its future URL, such as `tea.html`. */
  isLink: boolean
  /** Its tag, if that has no key. In `mixed`, such a tag becomes prose with a URL like `a.txt`. */
  keyless?: Tag | undefined
}

/** The source of a URL, which may wrap over lines. */
interface Stretch {
  typed: string
  start: Token['start']
  end: Token['end']
  /** The node that it is in. */
  owner: unknown
  isInTag: boolean
  keyless?: Tag | undefined
}

const bracketed = /^<(.*)(?<!\\)>$/

/**
 * Find the URLs that we serve: those of tags, and in `.kaku` also those of Markdown's links.
 *
 * @returns An extension for the parser, and `finish`, which gives the URLs once there is a tree.
 */
export function collectAddresses(file: SourceFile): {
  extension: Extension
  finish(tree: Root): Array<TypedAddress>
} {
  const stretches: Array<Stretch> = []
  /** The latest URL, until a key ends it. */
  let last: Stretch | undefined
  let keyless: Tag | undefined
  const markdown = {definitionDestination: collect, resourceDestination: collect}

  return {
    extension: {
      enter: {kakuAddress: collect, kakuKey: endAddress, ...(file.kind === 'kaku' && markdown)},
      exit: {kakuOpener: noteTag}
    },
    finish
  }

  function collect(this: CompileContext, token: Token): undefined {
    const {start, end} = token
    const typed = this.sliceSerialize(token)
    const owner = this.stack.at(-1)

    // Without GFM, the footnote `[^1]: Anon` is read as a definition.
    if (owner?.type === 'definition' && owner.identifier.startsWith('^')) return

    // A URL that wraps has a token on each line.
    if (last && last.owner === owner)
      Object.assign(last, {typed: `${last.typed.trimEnd()} ${typed.trimStart()}`, end})
    else {
      const isInTag = token.type === 'kakuAddress'
      last = {typed, start, end, owner, isInTag, keyless: isInTag ? keyless : undefined}
      stretches.push(last)
    }
  }

  function noteTag(token: Token): undefined {
    const {syntax} = readingOf(token) ?? {}
    keyless = file.options.dialect === 'mixed' && syntax?.given.size === 0 ? syntax.tag : undefined
  }

  function endAddress(): undefined {
    last = undefined
  }

  function finish(tree: Root): Array<TypedAddress> {
    // An include counts only if its value looks like a path, since `(include: tax)` may be prose.
    const inTree = kakuAddresses(tree, file.options).filter(
      ({attribute, node, purpose, url}) =>
        attribute ||
        purpose === 'link' ||
        ('name' in node && node.name === 'include' && /[./]/.test(url))
    )
    const valuesOf = (list: typeof inTree) => new Set(list.map(({url}) => percentDecode(url)))
    const all = valuesOf(inTree)
    const links = valuesOf(inTree.filter(({purpose}) => purpose === 'link'))
    const others = inTree.filter(
      ({purpose, url}) => purpose !== 'link' && links.has(percentDecode(url))
    )
    // One URL can be both that of a link and that of an image. The node around the place tells which.
    const isOfLink = (url: string, {start}: Stretch): boolean =>
      links.has(url) &&
      !others.some(
        ({url: other, node: {position}}) =>
          percentDecode(other) === url &&
          Number(position?.start.offset) <= start.offset &&
          start.offset < Number(position?.end.offset)
      )

    function addressOf(stretch: Stretch): TypedAddress | undefined {
      const {keyless, isInTag} = stretch
      const isBracketed = bracketed.test(stretch.typed)
      const typed = (isInTag ? cleanUrl(stretch.typed) : stretch.typed).replace(bracketed, '$1')
      const url = ((isInTag && missingScheme(typed)) || '') + decodeString(typed)
      const range = rangeOf(file, stretch)
      if (!all.has(percentDecode(url))) return undefined

      range.start.character += Number(isBracketed)
      range.end.character -= Number(isBracketed)
      return {
        typed,
        range,
        isBracketed,
        url,
        keyless,
        isLink: isOfLink(percentDecode(url), stretch)
      }
    }

    // A stretch that the tree does not have as one URL may be a list, as in `captions: a.vtt, b.vtt`.
    return stretches.flatMap(
      (one) => addressOf(one) ?? itemsOf(one, file).flatMap((item) => addressOf(item) ?? [])
    )
  }
}

/** The stretch of each URL in a list. It is looked for in the text, since the list may wrap. */
function itemsOf(stretch: Stretch, {document}: SourceFile): Array<Stretch> {
  const {typed, start, owner, isInTag} = stretch
  const text = document.getText()
  const pointAt = (offset: number): Token['start'] => {
    const {line, character} = document.positionAt(offset)
    return {...start, line: line + 1, column: character + 1, offset}
  }
  let from = document.offsetAt({line: start.line - 1, character: start.column - 1})

  return findAddresses(typed).flatMap((item) => {
    const at = text.indexOf(item.text, from)
    if (at < 0) return []

    from = at + item.text.length
    return {typed: item.text, start: pointAt(at), end: pointAt(from), owner, isInTag}
  })
}
