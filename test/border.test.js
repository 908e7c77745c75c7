import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from './support/command.js'

const read = (...path) => readFileSync(join(root, ...path), 'utf8')

test('each export of kaku-language is either in its readme, or marked `@internal` in its types', async () => {
  const folder = 'packages/kaku-language'
  const readme = read(folder, 'README.md')
  const types = readdirSync(join(root, folder, 'dist'), {recursive: true})
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => read(folder, 'dist', file))
    .join('')
  const internal = Array.from(
    types.matchAll(/@internal\s+\*\/\nexport declare \w+ (\w+)/g),
    ([, name]) => name
  )
  const names = Object.keys(await import('kaku-language'))

  expect(
    names.filter((name) => readme.includes(`\`${name}\``) === internal.includes(name))
  ).toEqual([])
})

test('each export of kaku-markup/editor is documented, or named as ours alone', async () => {
  const page = read('docs/maintainers/architecture.md')
  const names = Object.keys(await import('kaku-markup/editor'))

  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([])
})
