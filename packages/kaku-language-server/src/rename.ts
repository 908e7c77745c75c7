import {basename, dirname, parse as parsePath} from 'node:path'
import {setImmediate as yieldToOthers} from 'node:timers/promises'
import escapeStringRegexp from 'escape-string-regexp'
import {percentDecode, withoutMarks} from 'kaku-language'
import {isInside} from 'kaku-markup/disk'
import {kindOf} from 'kaku-markup/editor'
import {decodeString} from 'micromark-util-decode-string'
import type {FileRename, TextDocumentEdit, TextEdit} from 'vscode-languageserver'
import type {TypedAddress} from './addresses.js'
import {pagesIn, readText} from './disk.js'
import {type Files, isServed} from './files.js'
import {addressAfter, afterMoves, isIndex, type Move} from './moves.js'
import {parse} from './parse.js'
import {pathOf} from './source-file.js'

// What can stand before a file's name in a URL: a separator, the start of a value, or a quotation mark.
const beforeName = String.raw`[/\\(<:：,"'\x60“”‘„«「]`

/** The edits that keep every URL right when files or folders move. They apply before the move. */
export async function renameEdits(
  renames: Array<FileRename>,
  files: Files
): Promise<Array<TextDocumentEdit>> {
  const moves = renames.flatMap(({oldUri, newUri}): Array<Move> => {
    const [from, to] = [pathOf(oldUri), pathOf(newUri)].map((path) => path?.replace(/[/\\]$/, ''))
    return from && to ? [{from, to}] : []
  })
  const mayNeedEdits = candidateTest(moves)
  const pages = [...files.folders.roots, ...moves.map(({from}) => from)].flatMap(pagesIn)
  const moved = moves.map(({from}) => from).filter(kindOf)
  /** Maps each path to its edits, and the version that they are for. That of a closed file is `null`. */
  const done = new Map<string, {version: number | null; edit: TextDocumentEdit | undefined}>()
  const versionOf = (path: string): number | null => files.documentAt(path)?.version ?? null

  // The writer may type, open and close files meanwhile. What has changed is done again, until nothing has.
  for (let due = [...pages, ...moved, ...files.openPaths()]; due.length > 0; ) {
    for (const path of new Set(due)) {
      const version = versionOf(path)
      done.set(path, {version, edit: await editOf(path, version)})
    }

    due = [...done.keys(), ...files.openPaths()].filter(
      (path) => done.get(path)?.version !== versionOf(path)
    )
  }

  return [...done.values()].flatMap(({edit}) => edit ?? [])

  async function editOf(
    path: string,
    version: number | null
  ): Promise<TextDocumentEdit | undefined> {
    const text = files.documentAt(path)?.getText() ?? readText(path)

    // The editor would save a file that is not UTF-8 with U+FFFD in the place of its accents.
    if (text instanceof Error) {
      files.sayOnce(`Kaku updates no URL in ${path}: ${text.message}`)
      return undefined
    }

    if (!mayNeedEdits(path, text)) return undefined

    const file = await files.at(path)
    if (!file || !isServed(file)) return undefined

    const edits = parse(file).addresses.flatMap((address) => {
      const newText = addressAfter(address, {...file, path}, moves, files)
      return newText === undefined || newText === address.typed
        ? []
        : [{range: address.range, newText}, ...keyToStayTag(address, newText)]
    })

    await yieldToOthers()
    return edits[0] && {textDocument: {uri: file.document.uri, version}, edits}
  }
}

/** In a sentence, `(link: ./a)` is a tag and `(link: a)` is prose. Where a new URL would make prose, add an empty key. */
function keyToStayTag(
  {keyless: tag, url, range, isBracketed}: TypedAddress,
  typed: string
): Array<TextEdit> {
  const key = [...(tag?.keys ?? [])].find(([, {kind}]) => kind === 'markup')?.[0]
  const end = {...range.end, character: range.end.character + Number(isBracketed)}
  const isLost = key && tag?.bare(url, false, url) && !tag.bare(decodeString(typed), false, typed)

  return isLost ? [{range: {start: end, end}, newText: ` ${key}:`}] : []
}

/**
 * Make a cheap test of whether a page is worth parsing. It may say yes wrongly, but never no.
 *
 * A URL can reach `tea.md` only by the word `tea`. It can reach `tea/index.md` by `index`,
 * by `tea`, or from inside `tea` by dots alone. And a page in a folder that moves leaves it by `..`.
 */
function candidateTest(moves: Array<Move>): (path: string, text: string) => boolean {
  // A file that arrives can take a URL from another: `b.md` takes `b` from `b/index.md`.
  const paths = moves.flatMap(({from, to}) => [from, to])
  const indexFolders = paths.filter(isIndex).map(dirname)
  const fileNames = paths.map((path) => parsePath(path).name)
  const names = [...fileNames, ...indexFolders.map((path) => basename(path))]
  // A space in a URL may be a line ending, with the markers of a quote after it.
  const patterns = names.map((name) => escapeStringRegexp(name).replace(/ +/g, '[\\s>]+'))
  const named = new RegExp(`${beforeName}[\\s>]*(?:${patterns.join('|')})(?![\\p{L}\\p{N}])`, 'iu')

  return (path, text) => {
    if (moves.some(({from}) => path === from)) return true
    if (indexFolders.some((folder) => isInside(folder, path))) return true

    const decoded = percentDecode(decodeString(withoutMarks(text)))
    // Decoding takes the backslash of `img\_a.png` for an escape.
    if (named.test(decoded) || named.test(text)) return true
    return afterMoves(path, moves) !== path && decoded.includes('..')
  }
}
