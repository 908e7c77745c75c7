// After any move in a generated site, each address names what it named before, and no other byte has changed.
import {readdirSync, rmSync, statSync} from 'node:fs'
import {posix} from 'node:path'
import {expect, test} from 'vitest'
import {createRandom} from '../../../test/fuzz/generate.js'
import {applied, serve} from './support.js'

const folders = ['', 'a/', 'a/b/', 'my é/', '@c/']
const names = ['index.md', 'b.kaku', 'c.md', 'a.md', 'd e.kaku', 'pot.png', '(2).png']
const unchanged = ['@/pot.png', '~/c.md', '$lib/c.md', 'https://a.example/c.md', '#a', '/nowhere']
const shapes = [(url) => `(link: ${url} text: c.md)`, (url) => `(quote: a link: ${url})`]
const addressIn = /(?<=\((?:link|image|include): |a link: )(?:\\.|[^\s)])+/g
const isPage = (path) => /\.(?:kaku|md)$/.test(path)

/** The file that an address names, worked out here with nothing of the product. */
function resolve(url, page, files) {
  const path = decodeURIComponent(url.replace(/#.*/, '').replace(/\\(.)/g, '$1'))
  const full = posix.join('/', url[0] === '/' ? '' : posix.dirname(page), path).slice(1)
  const stem = full.replace(/(?:\.html|\/)$/, '')
  const pages = ['.kaku', '.md'].flatMap((extension) => [
    stem + extension,
    posix.join(stem, `index${extension}`)
  ])

  return unchanged.includes(url) ? url : [full, ...pages].find((one) => files.includes(one))
}

function generateSite(pick, random) {
  const files = folders.flatMap((folder) =>
    names.flatMap((name) => (random() < 0.4 ? folder + name : []))
  )
  const encode = (path) => encodeURI(path).replace(/[()]/g, '\\$&')
  const lineIn = (page) => {
    const target = pick(files)
    const path = `./${posix.relative(posix.dirname(`/${page}`), `/${target}`)}`
    const route = pick([path, `/${target}`]).replace(/(?:index)?\.(?:kaku|md)$/, (end) =>
      pick([end, end[0] === '.' ? pick(['', '/', '.html']) : ''])
    )

    if (!isPage(target)) return `(image: ${encode(path)} alt: pot.png)`
    return pick([
      `(include: ${encode(path)})`,
      pick(shapes)(pick(unchanged)),
      ...shapes.map((shape) => shape(`${encode(route)}#a`))
    ])
  }

  return files.map((file) => [
    file,
    isPage(file) ? Array.from({length: 4}, () => lineIn(file)).join('\r\n\r\n') : ''
  ])
}

test('addresses and includes survive any move', async () => {
  const {folder, server} = await serve({})
  let edited = 0

  for (let seed = 0; seed < Number(process.env.RUNS ?? 30); seed++) {
    const random = createRandom(seed)
    const pick = (list) => list[Math.floor(random() * list.length)]
    const site = generateSite(pick, random)
    const files = site.map(([file]) => file)
    const file = pick(files)
    const from = file.includes('/') && random() < 0.4 ? posix.dirname(file) : file
    const [extension] = /\.\w+$|$/.exec(from)
    const to =
      pick([...folders, 'new/']) +
      pick(['index', 'b', 'c', 'a', '@x', 'y z', 'c/index']) +
      extension
    const moved = (path) =>
      `${path}/`.startsWith(`${from}/`) ? to + path.slice(from.length) : path

    for (const name of readdirSync(folder.path())) rmSync(folder.path(name), {recursive: true})
    for (const [name, text] of site) folder.write(name, text)
    if (moved(to) !== to || statSync(folder.path(to), {throwIfNoEntry: false})) continue

    const edit = await server.request('workspace/willRenameFiles', {
      files: [{oldUri: server.uriOf(from), newUri: server.uriOf(to)}]
    })

    for (const [page, before] of site) {
      const after = applied(before, edit?.changes[server.uriOf(page)] ?? [])
      const what = `seed ${seed}, ${from} > ${to}, in ${page}:\n${before}\n${after}`
      const named = (before.match(addressIn) ?? []).map((url) => resolve(url, page, files))

      expect(after.replace(addressIn, ''), what).toBe(before.replace(addressIn, ''))
      expect(
        (after.match(addressIn) ?? []).map((url) => resolve(url, moved(page), files.map(moved))),
        what
      ).toEqual(named.map(moved))
      edited += Number(after !== before)
    }
  }

  expect(edited).toBeGreaterThan(20)
})
