// cmd and PowerShell hand `*.kaku` to a program as it was typed. No name on Windows has a `*` or `?`.
import {readdirSync} from 'node:fs'
import {join, parse} from 'node:path'
import {statOf} from '../../node/identity.js'

/** The paths that a Unix shell would make of a pattern, but in any letter case. With no match, the pattern. */
export function expandWildcards(pattern: string): Array<string> {
  // The root of `\\?\C:\a` is no pattern.
  const {root} = parse(pattern)
  const rest = pattern.slice(root.length)
  if (!/[*?]/.test(rest)) return [pattern]

  let paths = [root]

  for (const segment of rest.split(/[/\\]/)) {
    paths = paths.flatMap((folder) =>
      namesFor(segment, folder).map((name) => (folder === root ? root + name : join(folder, name)))
    )
  }

  const found = paths.filter((path) =>
    /[/\\]$/.test(rest) ? statOf(path)?.isDirectory() : statOf(path)
  )
  return found.length > 0 ? found : [pattern]
}

function namesFor(segment: string, folder: string): Array<string> {
  if (!/[*?]/.test(segment)) return [segment]

  const source = segment
    .replace(/[$()+.[\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*')
  const expression = new RegExp(`^${segment.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'iu')

  try {
    return readdirSync(folder || '.')
      .filter((name) => expression.test(name))
      .sort()
  } catch {
    // In `*/*.kaku`, the first star also matches files.
    return []
  }
}
