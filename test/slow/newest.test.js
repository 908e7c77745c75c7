// Runs the adapters' quick tests on the hosts that a user installs today, which the lock file hides.
import {rmSync} from 'node:fs'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {pnpm} from '../../scripts/packages.js'
import {copyCheckout} from '../support/checkout.js'
import {createFolder, run} from '../support/command.js'

const copy = createFolder()

const node = (...parameters) => run(copy.path(), process.execPath, ...parameters)
const versionOf = (name) => JSON.parse(copy.read(`test/node_modules/${name}/package.json`)).version

function install() {
  // Our plugin names no range of markdown-it, so users may have any version.
  for (const path of ['test/package.json', 'packages/markdown-it-kaku/package.json']) {
    const manifest = JSON.parse(copy.read(path))

    manifest.devDependencies['markdown-it'] = 'latest'
    copy.write(path, JSON.stringify(manifest))
  }

  // The other tests prefer the cache, which may not know of the newest version.
  const flags = ['--no-frozen-lockfile', '--ignore-scripts', '--config.prefer-offline=false']
  run(copy.path(), 'npx', '--yes', '--loglevel=error', pnpm, 'install', ...flags)
}

function expectToPass(folder) {
  const flags = ['--project=quick', '--maxWorkers=1', '--reporter=dot']
  expect(node('node_modules/vitest/vitest.mjs', 'run', ...flags, folder)).toMatch(
    /Tests +\d+ passed/
  )
}

beforeAll(() => {
  copyCheckout(copy.path())
  rmSync(copy.path('pnpm-lock.yaml'))
  // The other examples bring Astro and more, which no adapter's test needs.
  copy.write(
    'pnpm-workspace.yaml',
    copy.read('pnpm-workspace.yaml').replace('examples/*', 'examples/custom-tags')
  )
  install()
  run(copy.path(), 'npm', 'run', 'build')
})

afterAll(copy.remove)

// These tests also run on markdown-it 12 to 15.0, and on markdown-exit.
test('the newest markdown-it', () => {
  const latest = run(copy.path(), 'npm', 'view', 'markdown-it', 'version', '--prefer-online')

  expect(versionOf('markdown-it')).toBe(latest.trim())
  expectToPass('packages/markdown-it-kaku/test/')
})

test.each([
  ['markdown-exit', 'packages/kaku-markup/test/render/'],
  ['micromark', 'packages/micromark-extension-kaku/test/'],
  ['mdast-util-from-markdown and -to-markdown', 'packages/mdast-util-kaku/test/'],
  ['mdast-util-to-hast', 'packages/mdast-util-kaku-to-hast/test/'],
  ['remark and MDX', 'packages/remark-kaku/test/'],
  ['Prettier', 'packages/prettier-plugin-kaku/test/']
])('the newest %s in our range', (_, folder) => {
  expectToPass(folder)
})
