// cmd and PowerShell hand `*.kaku` to a program as it was typed. No name on Windows has a `*` or `?`.
import {isAbsolute, normalize, parse, resolve, sep} from 'node:path'
import {escapePath, globSync} from 'tinyglobby'

/** The paths that a Unix shell would make of a pattern, but in any letter case. With no match, the pattern. */
export function expandWildcards(pattern: string): Array<string> {
  // The root of `\\?\C:\a` is no pattern.
  const {root} = parse(pattern)
  const rest = pattern.slice(root.length).replaceAll(sep, '/')
  if (!/[*?]/.test(rest)) return [pattern]

  // Brackets are part of a name, as in `[draft] tea (1).md`.
  const glob = rest.replace(/[^*?]+/g, (literal) => escapePath(literal))
  const found = globSync(glob, {
    cwd: resolve(root),
    absolute: isAbsolute(pattern),
    caseSensitiveMatch: false,
    expandDirectories: false,
    onlyDirectories: rest.endsWith('/'),
    onlyFiles: false
  })

  return found.length > 0 ? found.map(normalize).sort() : [pattern]
}
