// The `components` option: the files of the components that tags name.
import {existsSync} from 'node:fs'
import {resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {printable} from 'kaku-language'

/** What to import for each name: a module, or `module#Export`. */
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

  function locate(name: string, given: string): string {
    const [file, exported] = partsOf(given)
    const path = resolve(fileURLToPath(root), file)

    if (existsSync(path)) return `${path.replaceAll(sep, '/')}#${exported}`
    if (!/^(?:\.|src\/)/.test(file)) return given
    throw new Error(
      printable(`astro-kaku: \`components.${name}\` is \`${file}\`, but there is no file ${path}.`)
    )
  }
}

/** The name to import for a component: `Tabs` for `Tabs.Item`. */
export function importedName(component: string): string {
  return component.replace(/\..*/, '')
}

/** The statements that import these components, if the option has them, each as `prefix` and its name. */
export function importsOf(
  names: Iterable<string>,
  components: Components | undefined,
  prefix = ''
): Array<string> {
  return [...new Set([...names].map(importedName))].flatMap((name) => {
    const [file, exported] = partsOf(components?.get(name) ?? '')
    return file ? `import {${exported} as ${prefix}${name}} from ${JSON.stringify(file)}` : []
  })
}

/** `a#B` is the export `B` of `a`. A `#` at the start is that of an alias, as in `#card`. */
function partsOf(given: string): [file: string, exported: string] {
  const [, file = given, exported = 'default'] = /^(.+)#(\w+)$/.exec(given) ?? []
  return [file, exported]
}
