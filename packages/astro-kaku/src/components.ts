// The `components` option: the files of the components that tags name.
import {existsSync} from 'node:fs'
import {resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {printable} from 'kaku-language'
import {splitExport} from 'mdast-util-kaku/mdx'

/** What to import for each name: a module, or `module#Export`. */
export type Components = Readonly<Record<string, string>>

/** @throws {TypeError} If a name or its value is not valid. */
export function checkComponents(given: object): void {
  for (const [name, file] of Object.entries(given)) {
    if (!/^[A-Z]\w*$/.test(name) || !file || typeof file !== 'string') {
      throw new TypeError(
        `Expected \`components.${printable(name)}\` to be a name with a capital and its file, as in \`Card: './src/Card.astro'\``
      )
    }
  }
}

/**
 * Make the paths absolute, so that any page can import them. Packages and aliases are left to Vite.
 *
 * @throws If a path leads to no file.
 */
export function locateComponents(given: Components, root: URL): Components | undefined {
  const located = Object.entries(given).map(([name, file]) => [name, locate(name, file)])
  return located.length > 0 ? Object.fromEntries(located) : undefined

  function locate(name: string, given: string): string {
    const [file, exported] = splitExport(given)
    const path = resolve(fileURLToPath(root), file)

    if (existsSync(path)) return `${path.replaceAll(sep, '/')}#${exported}`
    if (!/^(?:\.|src\/)/.test(file)) return given
    throw new Error(
      printable(`astro-kaku: \`components.${name}\` is \`${file}\`, but there is no file ${path}.`)
    )
  }
}
