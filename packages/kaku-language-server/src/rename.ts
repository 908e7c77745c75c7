import {basename, dirname, extname, join, parse as parsePath, relative, sep} from 'node:path'
import {setImmediate as yieldToOthers} from 'node:timers/promises'
import {parseRelativeUrl, percentDecode} from 'kaku-language'
import {kindOf, typedPathOf} from 'kaku-markup/editor'
import {decodeString} from 'micromark-util-decode-string'
import type {FileRename, TextEdit, WorkspaceEdit} from 'vscode-languageserver'
import type {TypedAddress} from './addresses.js'
import {isWithin, pagesIn, readText} from './disk.js'
import {type Files, isServed} from './files.js'
import {type Destination, destinationOf} from './links.js'
import {parse} from './parse.js'
import {pathOf, type SourceFile} from './source-file.js'

/** A file or folder that is about to be renamed or moved. */
interface Move {
  from: string
  to: string
}

/** The edits that keep every address right when files or folders move. They apply before the move. */
export async function renameEdits(
  renames: Array<FileRename>,
  files: Files
): Promise<WorkspaceEdit | undefined> {
  const moves = renames.flatMap(({oldUri, newUri}): Array<Move> => {
    const [from, to] = [pathOf(oldUri), pathOf(newUri)].map((path) => path?.replace(/[/\\]$/, ''))
    return from && to ? [{from, to}] : []
  })
  const mayNeedEdits = candidateTest(moves)
  const pages = [...files.folders.roots, ...moves.map(({from}) => from)].flatMap(pagesIn)
  const moved = moves.map(({from}) => from).filter(kindOf)
  const changes: Record<string, Array<TextEdit>> = {}

  for (const path of new Set([...pages, ...moved, ...files.openPaths()])) {
    const open = files.documentAt(path)
    const {text = '', isExact} = open
      ? {text: open.getText(), isExact: true}
      : (readText(path) ?? {})
    if (!mayNeedEdits(path, text)) continue

    const file = await files.at(path)
    const edits = file && isServed(file) ? editsIn(file, path, moves, files) : []

    // The editor would save such a file with U+FFFD in the place of its accents.
    if (edits[0] && !isExact)
      files.sayOnce(`Kaku does not update the addresses in ${path}: it is not UTF-8.`)
    else if (edits[0] && file) changes[file.document.uri] = edits
    await yieldToOthers()
  }

  return Object.keys(changes).length > 0 ? {changes} : undefined
}

/**
 * Make a cheap test of whether a page is worth parsing. It may say yes wrongly, but never no.
 *
 * An address can reach `tea.md` only by the word `tea`. It can reach `tea/index.md` by `index`,
 * by `tea`, or from inside `tea` by dots alone. And a page in a folder that moves leaves it by `..`.
 */
function candidateTest(moves: Array<Move>): (path: string, text: string) => boolean {
  const indexFolders = moves
    .map(({from}) => from)
    .filter(isIndex)
    .map(dirname)
  const names = [
    ...moves.map(({from}) => parsePath(from).name),
    ...indexFolders.map((path) => basename(path))
  ]
  // A space in an address may be a line ending, with the markers of a quote after it.
  const patterns = names.map((name) =>
    name.replace(/[^\p{L}\p{N} ]/gu, asEscape).replace(/ +/g, '[\\s>]+')
  )
  const named = new RegExp(`[/(<:][\\s>]*(?:${patterns.join('|')})(?![\\p{L}\\p{N}])`, 'iu')

  return (path, text) => {
    if (
      moves.some(({from}) => path === from) ||
      indexFolders.some((folder) => isWithin(path, folder))
    )
      return true

    const decoded = percentDecode(decodeString(text))
    return named.test(decoded) || (afterMoves(path, moves) !== path && decoded.includes('..'))
  }
}

function asEscape(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`
}

function editsIn(
  file: SourceFile,
  path: string,
  moves: Array<Move>,
  files: Files
): Array<TextEdit> {
  const [before, after] = [dirname(path), dirname(afterMoves(path, moves))]

  return parse(file).addresses.flatMap((address) => {
    const destination = destinationOf(file, address, files)
    if (!destination) return []

    const named = namedAfter(destination, moves)
    const root = address.url.startsWith('/') ? file.folder.root : undefined
    const newPath = relative(root ?? after, named)

    if (
      newPath === relative(root ?? before, destination.named) &&
      !isDetour(address, moves, before)
    )
      return []
    // An address from the root cannot leave it.
    if (root && !isWithin(named, root)) return []
    return {range: address.range, newText: respell(address, newPath.split(sep).join('/'))}
  })
}

/** Whether an address passes through what moves, as `../tea/a.png` does in the folder `tea`. */
function isDetour({url}: TypedAddress, moves: Array<Move>, folder: string): boolean {
  let reached = folder

  return (parseRelativeUrl(url)?.path.split('/') ?? []).some((step) => {
    reached = join(reached, step)
    return !/^\.*$/.test(step) && moves.some(({from}) => from === reached)
  })
}

/** The path for an address to name after the moves, in its old style: `tea.html` for `tea.md` stays HTML. */
function namedAfter({named, found = named}: Destination, moves: Array<Move>): string {
  const moved = afterMoves(found, moves)
  if (found === named || !kindOf(moved)) return moved
  if (moved === found) return named

  const html = /\.html$/i.exec(named)?.[0] ?? ''
  const namesFolder = dirname(found) + html === named && isIndex(moved)
  return (namesFolder ? dirname(moved) : moved.slice(0, -extname(moved).length)) + html
}

/** An address with another path. Its query and anchor stay as typed, and so does a `/` at either end. */
function respell({typed, url, isBracketed}: TypedAddress, path: string): string {
  const rest = typed.replace(/^(?:&#|\\[^?#]|[^?#\\])*/, '')
  const slash = /^[^?#]*\/(?:[?#]|$)/.test(url) && path && !kindOf(path) ? '/' : ''
  // In Markdown, `(link: ../a.md)` is a tag and `(link: a.md)` is prose, so a dot is never dropped.
  const needsDot = (/^\.\.?(?:[/?#]|$)/.test(url) || !path) && !/^\.\.(?:\/|$)/.test(path)
  const start = url.startsWith('/') ? '/' : needsDot ? './' : ''

  return start + typedPathOf(path, isBracketed) + slash + rest
}

function afterMoves(path: string, moves: Array<Move>): string {
  const move = moves.find(({from}) => isWithin(path, from))
  return move ? move.to + path.slice(move.from.length) : path
}

function isIndex(path: string): boolean {
  return parsePath(path).name === 'index' && !!kindOf(path)
}
