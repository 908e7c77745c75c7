import {dirname, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseRelativeUrl, pathOfAddress} from 'kaku-language'
import {anchorOf, anchorsIn, linkFault, type Neighbours, targetOf} from 'kaku-markup/editor'
import {visit} from 'unist-util-visit'
import type {Diagnostic, DocumentLink, Location, Position, Range} from 'vscode-languageserver'
import type {TypedAddress} from './addresses.js'
import {warning} from './diagnostics.js'
import type {Files} from './files.js'
import {parse} from './parse.js'
import {perVersion, rangeOf, type SourceFile, touches} from './source-file.js'

type Address = Pick<TypedAddress, 'isLink' | 'url'>

/** Where a URL points on the disk. */
export interface Destination {
  /** The path as the URL spells it: `/site/tea.html`. */
  named: string
  /** The file or folder that this stands for, if there is one: `/site/tea.kaku`. */
  found: string | undefined
}

export const anchorsOf = perVersion((file) => anchorsIn(parse(file).tree, file.options))

/**
 * Find the file that a URL names. There is none for another site, an alias such as `@/a` or an anchor alone,
 * nor in a file that has never been saved.
 *
 * @param disk The files, as they are or as they will be.
 */
export function destinationOf(
  {path, folder: {root}}: Pick<SourceFile, 'folder' | 'path'>,
  {url, isLink}: Address,
  disk: Pick<Files, 'typeOf'>
): Destination | undefined {
  const {path: relative, isFromRoot} = pathOfAddress(url) ?? {}
  const base = isFromRoot ? root : path && dirname(path)
  if (!relative || !base) return undefined

  const named = resolve(base, relative)
  const found = targetOf(named, isLink, (target) => disk.typeOf(resolve(target), base))

  // A site's root is often not the workspace's, so a missing `/a` is no fault: it counts only if the file is there.
  return isFromRoot && !found ? undefined : {named, found: found && resolve(found)}
}

/** The URI that a URL opens, with the page and the place in it that its anchor names. Nothing if there is no such file. */
export async function openedBy(
  file: SourceFile,
  address: Address,
  files: Files
): Promise<{uri?: string; page?: SourceFile | undefined; place?: Position}> {
  let page: SourceFile | undefined = file
  let {uri} = file.document

  if (parseRelativeUrl(address.url)?.path !== '') {
    const {found} = destinationOf(file, address, files) ?? {}
    if (!found || files.typeOf(found, found) === 'folder') return {}

    // A page is read only for its anchors.
    page = address.url.includes('#') ? await files.at(found) : undefined
    uri = files.documentAt(found)?.uri ?? pathToFileURL(found).href
  }

  const position = page && anchorsOf(page).get(anchorOf(address.url))?.position
  return page && position ? {uri, page, place: rangeOf(page, position).start} : {uri, page}
}

/** A warning for each relative URL whose file or anchor does not exist. */
export async function brokenLinks(file: SourceFile, files: Files): Promise<Array<Diagnostic>> {
  const diagnostics: Array<Diagnostic> = []
  const fullPathOf = (path: string): string => resolve(dirname(file.path ?? ''), path)
  const neighbours: Neighbours = {
    typeOf: (path, from = '.') => files.typeOf(fullPathOf(path), fullPathOf(from)),
    async anchorsOf(path) {
      const page = path ? await files.at(fullPathOf(path)) : file
      return page && !parse(page).error ? anchorsOf(page) : undefined
    }
  }

  for (const {url, isLink, range} of file.folder.checksLinks ? parse(file).addresses : []) {
    // A file that has never been saved has no folder to look in.
    if (!file.path && !url.startsWith('#')) continue

    const fault = await linkFault(url, isLink, file.options, neighbours)
    if (fault) diagnostics.push(warning(range, fault.ruleId, fault.reason))
  }

  return diagnostics
}

/** The URLs that can be clicked. */
export async function linksOf(file: SourceFile, files: Files): Promise<Array<DocumentLink>> {
  const links: Array<DocumentLink> = []

  for (const address of clickablesOf(file)) {
    const {url, range} = address
    const {uri, place} = await openedBy(file, address, files)

    // No other scheme: in VS Code, `command:` would run a command.
    if (/^(?:https?:\/\/|mailto:)/i.test(url)) links.push({range, target: url})
    // `#L3,1` is how editors name a place in a file.
    else if (uri)
      links.push({range, target: place ? `${uri}#L${place.line + 1},${place.character + 1}` : uri})
  }

  return links
}

/** The file, and the heading in it, that the URL at a position names. */
export async function definitionAt(
  file: SourceFile,
  position: Position,
  files: Files
): Promise<Location | undefined> {
  const cursor = {start: position, end: position}
  const address = clickablesOf(file).find(({range}) => touches(range, cursor))
  const {uri, place = {line: 0, character: 0}} = address ? await openedBy(file, address, files) : {}

  return uri ? {uri, range: {start: place, end: place}} : undefined
}

/** The URLs of a file. In `.kaku`, also each `[text][label]`, with the URL of its definition. */
const clickablesOf = perVersion((file) => {
  const {tree, addresses} = parse(file)
  const urls = new Map<string, string>()
  const clickables: Array<Address & {range: Range}> = [...addresses]
  if (file.kind !== 'kaku') return clickables

  visit(tree, 'definition', ({identifier, url}) => {
    if (!urls.has(identifier)) urls.set(identifier, url)
  })
  visit(tree, (node) => {
    const url = 'referenceType' in node && urls.get(node.identifier)
    const isLink = node.type === 'linkReference'
    if (url) clickables.push({url, isLink, range: rangeOf(file, node.position)})
  })

  return clickables
})
