// Files that a page names, and that no build may publish.
import {readdirSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {expect} from 'vitest'
import {scratch} from './scratch.js'

const secret = 'not-for-readers'

/** Write the files, and give a page for the folder `docs`, which is `depth` folders below the root of the site. */
export function writePrivateFiles(site, docs, depth) {
  const up = '../'.repeat(depth)
  const outside = scratch({'outside.pdf': secret, 'outside.mp4': secret})

  for (const name of ['.env.local', '.cache/a.pdf', 'a.toml']) site.write(name, secret)
  // Vite puts a smaller file into the page.
  site.write(`${docs}/menu.zip`, 'for readers'.padEnd(5000))
  symlinkSync(outside.path('outside.mp4'), site.path(`${docs}/linked.mp4`))

  return [
    `(file: ${up}.env.local text: A)`,
    `(file: ${up}.cache/a.pdf)`,
    `(file: ${up}../${outside.path().split('/').at(-1)}/outside.pdf)`,
    '(video: linked.mp4)',
    `(video: ${up}a.toml figcaption: A)`,
    '(file: menu.zip text: Menu)'
  ].join('\n\n')
}

export function expectNothingPrivate(output, log) {
  const texts = readdirSync(output, {recursive: true})
    .map((name) => join(output, name))
    .flatMap((path) => (statSync(path).isFile() ? readFileSync(path, 'latin1') : []))

  expect(texts.filter((text) => text.includes(secret) || text.includes(btoa(secret)))).toEqual([])
  expect(texts.some((text) => text.startsWith('for readers'))).toBe(true)
  expect(new Set(log.match(/:\d+:\d+ .*unpublished-file/g)).size).toBeGreaterThanOrEqual(5)
}
