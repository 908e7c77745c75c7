import type {Root} from 'mdast'

/** The components that a page uses and does not import or define. */
export function missingComponents({children}: Root, used: Set<string>): Array<string> {
  const known = new Set(
    children.flatMap((node) => (node.type === 'mdxjsEsm' ? node.value.split(/\W+/) : []))
  )
  // `Tabs.Item` needs only `Tabs`.
  const names = new Set([...used].map((name) => name.replace(/\..*/, '')))

  return [...names].filter((name) => !known.has(name))
}

/** @param components By its name, each component's module: `path` for the default export, or `path#Name`. */
export function importsOf(
  names: Array<string>,
  components: Readonly<Record<string, string>>
): string {
  const lines: Array<string> = []
  const named = new Map<string, Array<string>>()

  for (const name of names) {
    const [, path = '', exported] = /^(.+?)(?:#([\w$]+))?$/s.exec(components[name] ?? '') ?? []
    const specifier = exported === name ? name : `${exported} as ${name}`

    if (exported) named.set(path, [...(named.get(path) ?? []), specifier])
    else lines.push(importOf(name, path))
  }

  for (const [path, specifiers] of named)
    lines.push(importOf(`{${specifiers.sort().join(', ')}}`, path))
  return lines.join('')
}

function importOf(clause: string, path: string): string {
  return `import ${clause} from '${path.replace(/['\\]/g, '\\$&')}'\n`
}
