// What a URL must say once files have moved.
import {basename, dirname, extname, join, parse as parsePath, relative, sep} from 'node:path'
import {parseRelativeUrl} from 'kaku-language'
import {isInside} from 'kaku-markup/disk'
import {kindOf, typedPathOf} from 'kaku-markup/editor'
import type {TypedAddress} from './addresses.js'
import type {Files} from './files.js'
import {type Destination, destinationOf} from './links.js'
import type {SourceFile} from './source-file.js'

/** A file or folder that is about to be renamed or moved. */
export interface Move {
  from: string
  to: string
}

export function afterMoves(path: string, moves: Array<Move>): string {
  const move = moves.find(({from}) => isInside(from, path))
  return move ? move.to + path.slice(move.from.length) : path
}

export function isIndex(path: string): boolean {
  return parsePath(path).name === 'index' && !!kindOf(path)
}

/** The new text for a URL, so that after the moves it leads to the same file. Nothing if it needs no change. */
export function addressAfter(
  address: TypedAddress,
  file: SourceFile & {path: string},
  moves: Array<Move>,
  files: Files
): string | undefined {
  const destination = destinationOf(file, address, files)
  if (!destination) return undefined

  const page = {...file, path: afterMoves(file.path, moves)}
  const target = afterMoves(destination.found ?? destination.named, moves)
  const root = address.url.startsWith('/') ? file.folder.root : undefined
  const pathTo = (path: string): string =>
    relative(root ?? dirname(page.path), path)
      .split(sep)
      .join('/')
  const leadsThere = (url: string): boolean => {
    const after = destinationOf(page, {...address, url}, diskAfter(moves, files))
    return (destination.found ? after?.found : after?.named) === target
  }

  // A URL that starts with `/` cannot name a file outside the workspace's folder.
  if (root && !isInside(root, target)) return undefined
  if (leadsThere(address.url) && !isDetour(address, moves, dirname(file.path))) return undefined

  // Keep the URL's style, such as no extension, unless it would then name another file: for `b/index.md`, `b` would find a `b.md` beside it.
  const styled = pathTo(inOldStyle(destination, target))
  const isTaken = !leadsThere(
    (root ? '/' : './') + styled.split('/').map(encodeURIComponent).join('/')
  )
  return respell(address, isTaken ? pathTo(target) : styled)
}

/** The files as they will be. */
function diskAfter(moves: Array<Move>, files: Files): Pick<Files, 'typeOf'> {
  return {
    typeOf(path, from) {
      const arrived = moves.find(({to}) => isInside(to, path))

      if (arrived) return files.typeOf(arrived.from + path.slice(arrived.to.length), arrived.from)
      if (moves.some(({to}) => isInside(path, to))) return 'folder'
      return afterMoves(path, moves) === path ? files.typeOf(path, from) : undefined
    }
  }
}

/** Whether a URL names a moving folder on its way, as `../tea/a.png` does from inside `tea`. It then needs the new name. */
function isDetour({url}: TypedAddress, moves: Array<Move>, folder: string): boolean {
  const steps = parseRelativeUrl(url)?.path.replace(/\/$/, '').split('/').slice(0, -1) ?? []
  let reached = folder

  return steps.some((step) => {
    reached = join(reached, step)
    return !/^\.*$/.test(step) && moves.some(({from}) => from === reached)
  })
}

/** The target's new path, written as the link was: a link to `tea.html` for `tea.md` keeps `.html`, and one to `tea/` has no extension. */
function inOldStyle({named, found = named}: Destination, target: string): string {
  if (found === named || !kindOf(target)) return target

  const html = /\.html$/i.exec(named)?.[0] ?? ''
  const spellsIndex = isIndex(found) ? basename(named) === `index${html}` : !!html
  return (
    (isIndex(target) && !spellsIndex ? dirname(target) : target.slice(0, -extname(target).length)) +
    html
  )
}

/** A URL with another path. Its query and anchor stay as typed, and so does a `/` at either end. */
function respell({typed, url, isBracketed}: TypedAddress, path: string): string {
  const rest = typed.replace(/^(?:&#|\\[^?#]|[^?#\\])*/, '')
  const slash = /^[^?#]*\/(?:[?#]|$)/.test(url) && path && !kindOf(path) ? '/' : ''
  // In Markdown, `(link: ../a.md)` is a tag and `(link: a.md)` is prose, so a dot is never dropped.
  const needsDot = (/^\.\.?(?:[/?#]|$)/.test(url) || !path) && !/^\.\.(?:\/|$)/.test(path)
  const start = url.startsWith('/') ? '/' : needsDot ? './' : ''

  return start + typedPathOf(path, isBracketed) + slash + rest
}
