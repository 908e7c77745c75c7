import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from './support/command.js'

test.each([
  ['kaku-language', 'packages/kaku-language/README.md'],
  ['kaku-markup/editor', 'docs/architecture.md']
])('each export of %s is documented, or marked as ours alone, in %s', async (name, page) => {
  const text = readFileSync(join(root, page), 'utf8')
  expect(Object.keys(await import(name)).filter((one) => !text.includes(`\`${one}\``))).toEqual([])
})
