import {dirname, join, resolve} from 'node:path'
import {parseRelativeUrl} from 'kaku-language'
import {statOf} from 'kaku-markup/disk'
import {typedPathOf} from 'kaku-markup/editor'
import {decodeString} from 'micromark-util-decode-string'
import {CompletionItemKind} from 'vscode-languageserver'
import {entriesOf} from './disk.js'
import type {Files} from './files.js'
import {anchorsOf, openedBy} from './links.js'
import {rangeOf, type SourceFile} from './source-file.js'

/** One row of a completion list. */
export interface Offer {
  label: string
  /** What it inserts. */
  text: string
  kind: CompletionItemKind
  /** A few words beside the label, and help in Markdown. */
  detail?: string | undefined
  note?: string
  /** Whether a further list should open when it is accepted. */
  leadsOn?: boolean
}

/** A list to choose from, and the text before the cursor that a choice replaces. */
export interface Choice {
  offers: Array<Offer>
  typed: string
}

/** How a URL can go on: the files of `pictures/` for `pictures/cu`, the anchors of `tea.md` for `tea.md#b`. */
export async function addressOffers(
  file: SourceFile,
  address: string,
  files: Files
): Promise<Choice | undefined> {
  const isBracketed = address.startsWith('<')
  const typed = address.slice(Number(isBracketed))
  const url = decodeString(typed)
  const relative = parseRelativeUrl(url)

  if (!relative) return undefined

  const isAnchor = url.includes('#')
  const end = typed.slice(typed.lastIndexOf(isAnchor ? '#' : '/') + 1)
  if (isAnchor) return {offers: await anchorOffers(file, url, files), typed: end}
  if (!file.path) return undefined

  const folder = relative.path.slice(0, relative.path.lastIndexOf('/') + 1)
  return {offers: pathOffers(resolve(dirname(file.path), folder), isBracketed), typed: end}
}

function pathOffers(folder: string, isBracketed: boolean): Array<Offer> {
  return entriesOf(folder).map(({name}) => {
    const text = typedPathOf(name, isBracketed)

    return statOf(join(folder, name))?.isDirectory()
      ? {label: `${name}/`, text: `${text}/`, kind: CompletionItemKind.Folder, leadsOn: true}
      : {label: name, text, kind: CompletionItemKind.File}
  })
}

async function anchorOffers(file: SourceFile, url: string, files: Files): Promise<Array<Offer>> {
  const {page} = await openedBy(file, {url, isLink: true}, files)
  if (!page) return []

  return [...anchorsOf(page)]
    .filter(([, {isGuess, position}]) => position && !isGuess)
    .map(([id, {position}]) => ({id, start: rangeOf(page, position).start}))
    .sort((left, right) => left.start.line - right.start.line)
    .map(({id, start}) => ({
      label: id,
      text: typedPathOf(id, false),
      kind: CompletionItemKind.Reference,
      detail: page.document.getText({start, end: {line: start.line + 1, character: 0}}).trim()
    }))
}
