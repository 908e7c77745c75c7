import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join, relative, sep} from 'node:path'
import {describe, expect, test} from 'vitest'
import {root} from './support/command.js'

const architecture = readFileSync(join(root, 'docs/maintainers/architecture.md'), 'utf8')
// The table on the architecture page is the order.
const order = [...architecture.matchAll(/^\| `([\w-]*kaku[\w-]*)` /gm)].map((row) => row[1])
const packages = readdirSync(join(root, 'packages'))
const manifestOf = (name) => JSON.parse(readFileSync(join(root, 'packages', name, 'package.json')))

/** Each source file of a package, with what it imports, types included. */
function importsOf(name) {
  const folder = join(root, 'packages', name, 'src')

  return new Map(
    readdirSync(folder, {recursive: true})
      .filter((file) => file.endsWith('.ts'))
      .map((file) => {
        const source = readFileSync(join(folder, file), 'utf8')
        const found = source.matchAll(
          /(?:^(?:import|export|\}).* from |^import |\bimport\()'(.*?)'/gm
        )
        return [join(folder, file), [...found].map((match) => match[1])]
      })
  )
}

test('the architecture page lists every package', () => {
  expect(order.toSorted()).toEqual(packages)
})

test.each(packages)('%s imports only the entry points of packages above it', (name) => {
  for (const [file, specifiers] of importsOf(name)) {
    for (const specifier of specifiers) {
      const [target, ...path] = specifier.split('/')

      if (target.startsWith('.')) {
        const inPackage = relative(join(root, 'packages', name), join(dirname(file), specifier))
        expect(inPackage, file).not.toMatch(/^\.\./)
      } else if (packages.includes(target)) {
        expect(order.indexOf(target), `${specifier} in ${file}`).toBeLessThan(order.indexOf(name))
        expect(Object.keys(manifestOf(target).exports)).toContain(['.', ...path].join('/'))
      }
    }
  }

  expect(manifestOf(name).exports ?? {}).not.toHaveProperty(['./internal'])
})

test.each(packages)('%s has no import circle', (name) => {
  const imports = importsOf(name)
  const cleared = new Set()

  function follow(file, trail) {
    expect(trail).not.toContain(file)
    if (cleared.has(file)) return

    for (const specifier of imports.get(file) ?? []) {
      if (specifier.startsWith('.')) {
        follow(join(dirname(file), specifier.replace(/\.js$/, '.ts')), [...trail, file])
      }
    }

    cleared.add(file)
  }

  for (const file of imports.keys()) follow(file, [])
})

test('kaku-language imports no parser, and none of their types', () => {
  const outside = [...importsOf('kaku-language').values()].flat()

  expect(outside.filter((name) => /mark|mdast|hast|unified|vfile/.test(name))).toEqual([])
})

describe.each(['kaku-language', 'kaku-markup'])('the folders of %s', (owner) => {
  const source = join(root, 'packages', owner, 'src')
  // The rows of the table on the architecture page, each with the names in its first cell.
  const rows = Array.from(
    new RegExp(`## Inside ${owner}\n.*?\n\n##`, 's')
      .exec(architecture)[0]
      .matchAll(/^\| (`.*?`) +\|/gm),
    (row) => row[1].match(/[\w.-]+/g)
  )
  const partsOf = (file) => relative(source, file).replace(/\.js$/, '.ts').split(sep)
  const rowOf = (file) => rows.findIndex((names) => names.includes(partsOf(file)[0]))
  const imports = [...importsOf(owner)].flatMap(([file, specifiers]) =>
    specifiers.map((name) => ({file, name, target: join(dirname(file), name)}))
  )
  const inner = imports.filter(({name}) => name.startsWith('.'))

  test('are all in the table', () => {
    expect(rows.flat().sort()).toEqual(readdirSync(source).sort())
  })

  test('import only from their own row and those above it', () => {
    expect(inner.filter(({file, target}) => rowOf(target) > rowOf(file))).toEqual([])
  })

  test('never import each other, at any depth', () => {
    const pairs = inner.flatMap(({file, target}) => {
      const [from, to] = [file, target].map((path) => partsOf(path).slice(0, -1))
      const depth = from.findIndex((name, index) => name !== to[index])
      return to[depth] ? [[from, to].map((parts) => parts.slice(0, depth + 1).join('/'))] : []
    })

    for (const [from, to] of pairs) expect(pairs).not.toContainEqual([to, from])
  })

  test('need Node only from `files/` on, and no engine in `html/`', () => {
    const first = owner === 'kaku-markup' ? rowOf(join(source, 'files')) : rows.length
    const engine = /^(?:markdown-|micromark$|mdast|hast|unified|re(?:mark|hype))/

    expect(imports.filter(({file, name}) => /^node:/.test(name) && rowOf(file) < first)).toEqual([])
    expect(
      imports.filter(({file, name}) => partsOf(file)[0] === 'html' && engine.test(name))
    ).toEqual([])
  })
})
