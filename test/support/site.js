import {readdirSync} from 'node:fs'
import {afterAll, beforeAll} from 'vitest'
import {createFolder, run} from './command.js'
import {pack} from './pack.js'

/** A project with these files, and with our tarballs and `hosts` installed before its tests. */
export function createSite(hosts, files = {}, install = ['npm', 'install', '--no-audit']) {
  const site = createFolder({'package.json': '{"type": "module"}', ...files})

  beforeAll(() => void run(site.path(), ...install, ...pack(site), ...hosts))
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
