import {spawnSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {run} from '../../../test/support/command.js'
import {scratch} from '../../../test/support/scratch.js'

const prettier = createRequire(import.meta.url).resolve('prettier/bin/prettier.cjs')
const plugin = fileURLToPath(new URL('../dist/index.js', import.meta.url))

test("a relative `kakuConfig` is found from the folder of Prettier's config, or from the command line's", () => {
  const config = "export default {tags: {kbd: {value: 'string', element: 'kbd'}}}"
  const folder = scratch({
    '.prettierrc': JSON.stringify({plugins: [plugin], kakuConfig: 'kaku.mjs'}),
    'kaku.mjs': config,
    'docs/other.mjs': config,
    'docs/a.md': '__a__ (kbd: __b__)'
  })

  for (const flags of [[], ['--plugin', plugin, '--kaku-config', 'other.mjs']])
    expect(run(folder.path('docs'), process.execPath, prettier, 'a.md', ...flags)).toBe(
      '**a** (kbd: __b__)\n'
    )
})

test('Kaku is loaded at the first Markdown file, and no sooner', () => {
  const hooks = `export const resolve = (name, context, next) => {
    if (name.startsWith('kaku-')) throw new Error('loaded Kaku')
    return next(name, context)
  }`
  const folder = scratch({
    'hooks.mjs': hooks,
    'register.mjs':
      "import {register} from 'node:module'\nregister('./hooks.mjs', import.meta.url)",
    'a.js': 'a( )',
    'a.md': 'a'
  })
  const flags = ['--import', './register.mjs', prettier, '--plugin', plugin]
  const formatted = (name) =>
    spawnSync(process.execPath, [...flags, name], {cwd: folder.path(), encoding: 'utf8'})

  expect(formatted('a.js').stdout).toBe('a();\n')
  expect(formatted('a.md').stderr).toContain('loaded Kaku')
})
