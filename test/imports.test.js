import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'
import {expect, test} from 'vitest'
import {root} from './support/command.js'

// The table on the architecture page is the order.
const order = [
  ...readFileSync(join(root, 'docs/architecture.md'), 'utf8').matchAll(
    /^\| `([\w-]*kaku[\w-]*)` /gm
  )
].map((row) => row[1])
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
