// The `components` option says where each component is: `{Card: './Card.astro', Tabs: 'theme#Tabs'}`.
import {createVisitors} from 'estree-util-scope'

/** The name to import for a component: `Tabs` for `Tabs.Item`. */
export function importedName(component: string): string {
  return component.replace(/\..*/, '')
}

/** The statements that import those of `names` that `components` has, each as `prefix` and its name. */
export function importsOf(
  names: Iterable<string>,
  components: Readonly<Record<string, string>> | null | undefined,
  prefix = ''
): Array<string> {
  const statements: Array<string> = []
  const namedByFile = new Map<string, Array<string>>()

  for (const name of [...new Set([...names].map(importedName))].sort()) {
    const [file, exported] = splitExport(components?.[name] ?? '')
    const local = prefix + name
    const specifier = exported === local ? local : `${exported} as ${local}`

    if (!file) continue
    if (exported === 'default') statements.push(`import ${local} from ${quoted(file)}`)
    else namedByFile.set(file, [...(namedByFile.get(file) ?? []), specifier])
  }

  for (const [file, specifiers] of namedByFile)
    statements.push(`import {${specifiers.join(', ')}} from ${quoted(file)}`)

  return statements
}

function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`
}

/** `a#B` is the export `B` of `a`. A `#` at the start is that of an alias, as in `#card`. */
export function splitExport(given: string): [file: string, exported: string] {
  const [, file = given, exported = 'default'] = /^(.+)#(\w+)$/.exec(given) ?? []
  return [file, exported]
}

/** Those of `names` that a page neither imports nor declares, in these ESTree programs. */
export function undeclared(names: Iterable<string>, programs: Array<unknown>): Array<string> {
  const {enter, exit, scopes} = createVisitors()

  for (const program of programs as Array<{body: Array<{declaration?: object}>} | undefined>) {
    for (const statement of program?.body ?? []) {
      enter((statement.declaration ?? statement) as never)
      exit((statement.declaration ?? statement) as never)
    }
  }

  return [...names].filter((name) => !scopes[0].defined.includes(importedName(name)))
}
