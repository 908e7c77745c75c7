// The `components` option: the files of the components that tags name.
import {existsSync} from 'node:fs'
import {resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {printable} from 'kaku-language'

/** What to import for each name. */
export type Components = ReadonlyMap<string, string>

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
export function locateComponents(given: Record<string, string>, root: URL): Components {
  return new Map(Object.entries(given).map(([name, file]) => [name, locate(name, file)]))

  function locate(name: string, file: string): string {
    const path = resolve(fileURLToPath(root), file)

    if (existsSync(path)) return path.replaceAll(sep, '/')
    if (!/^(?:\.|src\/)/.test(file)) return file
    throw new Error(
      printable(`astro-kaku: \`components.${name}\` is \`${file}\`, but there is no file ${path}.`)
    )
  }
}

/** The name to import for a component: `Tabs` for `Tabs.Item`. */
export function importedName(component: string): string {
  return component.replace(/\..*/, '')
}

/** The statements that import these components, if the option has them. */
export function importsOf(
  names: Iterable<string>,
  components: Components | undefined
): Array<string> {
  return [...new Set([...names].map(importedName))].flatMap((name) =>
    components?.has(name) ? `import ${name} from ${JSON.stringify(components.get(name))}` : []
  )
}
