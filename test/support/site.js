import {existsSync, mkdirSync, readdirSync, renameSync} from 'node:fs'
import {join} from 'node:path'
import {afterAll, beforeAll, vi} from 'vitest'
import {createFolder, run} from './command.js'
import {pack} from './pack.js'

/** What the tests of each version of Astro need beside it. */
const astroHosts = {
  '5.1.0': ['astro@5.1.0', '@astrojs/mdx@4.0.3', 'markdown-it@14', 'html-validate@9'],
  5: ['astro@5', '@astrojs/mdx@4', '@astrojs/starlight@0.37'],
  7: [
    'astro@7',
    '@astrojs/mdx@8',
    '@astrojs/markdown-remark@7',
    '@astrojs/starlight',
    'html-validate@9',
    'node@24'
  ]
}

/** A project with these files, and with our tarballs and `hosts` installed before its tests. */
export function createSite(hosts, files = {}, install = ['npm', 'install', '--no-audit']) {
  return siteWith(hosts, files, (site) => run(site.path(), ...install, ...pack(site), ...hosts))
}

/** Likewise for Astro. Each version is installed once in a run, and its sites get hard links to those files. */
export function createAstroSite(version, files = {}) {
  const hosts = astroHosts[version]

  return siteWith(hosts, files, async (site) => {
    // It is beside the packs, and so is removed with them.
    const shared = join(process.env.KAKU_PACKS, `../astro-${version}`)
    const done = join(shared, 'done')
    const isFirst = mkdirSync(shared, {recursive: true})

    if (isFirst) {
      try {
        run(site.path(), 'npm', 'install', '--no-audit', ...pack(site), ...hosts)
        for (const name of ['node_modules', 'package.json'])
          renameSync(site.path(name), join(shared, name))
      } finally {
        mkdirSync(done)
      }
    }

    await vi.waitUntil(() => existsSync(done), {timeout: 800_000, interval: 500})
    run(site.path(), 'cp', '-al', join(shared, 'node_modules'), '.')
    run(site.path(), 'cp', join(shared, 'package.json'), '.')
  })
}

function siteWith(hosts, files, install) {
  const site = createFolder({'package.json': '{"type": "module"}', ...files})

  beforeAll(async () => void (await install(site)))
  afterAll(site.remove)

  // The Node that is installed with the hosts, if there is one.
  const node = hosts.includes('node@24')
    ? site.path('node_modules/node/bin/node')
    : process.execPath

  return Object.assign(site, {
    node,
    /** Run a command of a package. */
    run: (command, ...parameters) =>
      run(site.path(), node, site.path(`node_modules/.bin/${command}`), ...parameters),
    list: (folder) => readdirSync(site.path(folder), {recursive: true}).sort()
  })
}
