// The project's own config runs wherever a package manager keeps the command.
import {afterAll, beforeAll, expect, test} from 'vitest'
import {createFolder, root, run} from '../support/command.js'
import {pack} from '../support/pack.js'

const work = createFolder({'tools/package.json': '{}'})
const registry = run(root, 'npm', 'config', 'get', 'registry', '--silent').trim()
let tarball

beforeAll(() => {
  tarball = pack(work).find((path) => path.endsWith('kaku-markup.tgz'))
  run(work.path('tools'), 'npm', 'install', 'pnpm@12', '@yarnpkg/cli-dist@4')
})

afterAll(work.remove)

const settings = {
  yarn: {
    'yarn.lock': '',
    '.yarnrc.yml': `enableTelemetry: false
enableImmutableInstalls: false
globalFolder: ${work.path('cache')}
npmRegistryServer: ${registry}
unsafeHttpWhitelist: ['${new URL(registry).hostname}']`
  },
  pnpm: {
    'pnpm-workspace.yaml': `packages: [sites/*]
virtualStoreType: global
storeDir: ${work.path('store')}`
  }
}

test.each([
  ["Yarn's default layout", 'yarn'],
  ["pnpm's global store", 'pnpm']
])('with %s', (_, manager) => {
  const tool = work.path(`tools/node_modules/.bin/${manager}`)
  const inside = (folder, ...parameters) => run(work.path(`${manager}/${folder}`), ...parameters)
  const write = (name, text) => work.write(`${manager}/${name}`, text)

  for (const [name, text] of Object.entries(settings[manager])) write(name, text)

  for (const folder of ['.', 'sites/tea', 'tmp/clone']) {
    const dependencies = {'kaku-markup': `file:${tarball}`}
    const manifest = folder === '.' ? {workspaces: ['sites/*'], dependencies} : {}

    write(`${folder}/package.json`, JSON.stringify({...manifest, kaku: './kaku.config.mjs'}))
    write(`${folder}/kaku.config.mjs`, `export default {labels: {aside: 'From ${folder}'}}`)
    write(`${folder}/a.md`, '< Tea >')
  }

  inside('.', tool, 'install')
  expect(inside('.', tool, 'exec', 'kaku', 'a.md')).toContain('From .')
  expect(inside('.', tool, 'exec', 'kaku', 'sites/tea/a.md')).toContain('From sites/tea')
  expect(() => inside('.', tool, 'exec', 'kaku', 'tmp/clone/a.md')).toThrow('is not run')

  inside('.', tool, 'exec', 'kaku', 'a.md', '-o', 'a.html', '--standalone')
  expect(work.read(`${manager}/a.html`)).toContain('.kaku-callout')
})
