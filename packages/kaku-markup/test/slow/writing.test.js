import {spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {chmodSync, existsSync, linkSync, readdirSync, statSync, symlinkSync} from 'node:fs'
import {expect, onTestFinished, test} from 'vitest'
import {bin} from '../../../../test/support/command.js'
import {scratch} from '../../../../test/support/scratch.js'

const refused = (text) => ({status: 1, stderr: expect.stringContaining(text)})

test.each([
  ['an included file', 'a.kaku --include -o a.html', 'a.html'],
  ['a file that a later page includes', 'in -o in --include', 'in/a.html'],
  ['a file that is included in text', 'convert --to text a.kaku --include -o a.html', 'a.html'],
  ['a picture', 'b.kaku --assets -o ./link.png', 'b.png'],
  ['the config', 'b.kaku --config kaku.mjs -o kaku.mjs', 'kaku.mjs'],
  ['the config, with a copy', 'in/c.kaku --config kaku.mjs --assets -o c.html', 'kaku.mjs'],
  ['redirected input', '-o b.kaku < b.kaku', 'b.kaku']
])('output never overwrites %s', (_, line, kept) => {
  const files = {
    'a.kaku': '(include: a.html code:)',
    'a.html': '<b>',
    'b.kaku': '![](b.png)',
    'b.png': 'picture',
    'kaku.mjs': 'export default {}',
    'in/a.kaku': 'a',
    'in/a.html': '<b>',
    'in/b.kaku': '(include: a.html code:)',
    'in/c.kaku': '[c](kaku.mjs)',
    'in/kaku.mjs': ''
  }
  const folder = scratch(files)
  linkSync(folder.path('b.png'), folder.path('link.png'))

  expect(
    spawnSync(`node "${bin}" ${line}`, {cwd: folder.path(), encoding: 'utf8', shell: true})
  ).toMatchObject(refused('would overwrite an input'))
  expect(folder.read(kept)).toBe(files[kept])
})

test('no two pages share an output, in any letter case or through a link', () => {
  const folder = scratch({
    'in/A.kaku': 'A',
    'in/a.md': 'a',
    'in/b/c.md': 'b',
    'in/d/c.md': 'd',
    'out/b/e': ''
  })
  symlinkSync('b', folder.path('out/d'))
  const {stderr} = folder.kaku(['in', '-o', 'out'])

  expect(stderr.match(/is also that of [^;]+/g)).toEqual([
    'is also that of in/A.kaku',
    'is also that of in/b/c.md'
  ])
  expect(folder.read('out/A.html') + folder.read('out/b/c.html')).toBe('<p>A</p>\n<p>b</p>\n')
})

test("a page whose picture would take the place of another's is refused", () => {
  const folder = scratch({
    'a/a.md': '![](x.png) ![](logo.png)',
    'b/b.md': '![](x.png)',
    'b/c.md': '![](logo.png)',
    'a/x.png': 'a',
    'b/x.png': 'b',
    'a/logo.png': 'same',
    'b/logo.png': 'same'
  })

  expect(folder.kaku(['a', 'b', '-o', 'out', '--assets'])).toMatchObject(
    refused('b/b.md: the copy of x.png, out/x.png, is also that of a/x.png')
  )
  expect(readdirSync(folder.path('out'))).toEqual(['a.html', 'c.html', 'logo.png', 'x.png'])
  expect(folder.read('out/x.png')).toBe('a')
})

/** Node's flags to run some code that patches `fs` before the command starts. */
function patching(code) {
  const module = `import fs from 'node:fs'; import {syncBuiltinESMExports as sync} from 'node:module'; const real = {...fs}; ${code}; sync()`
  return ['--import', `data:text/javascript,${encodeURIComponent(module)}`]
}

test('a read-only picture in many pages is copied once, and can be copied again', () => {
  const pages = Array.from({length: 100}, (_, index) => [`in/${index}.md`, '![](a.png)'])
  const folder = scratch({...Object.fromEntries(pages), 'in/a.png': 'a'})
  const counting = patching(
    'fs.copyFileSync = (...all) => (console.log("copy"), real.copyFileSync(...all))'
  )
  chmodSync(folder.path('in/a.png'), 0o444)

  expect(folder.kaku(['in', '-o', 'out', '--assets'], '', counting)).toMatchObject({
    status: 0,
    stdout: 'copy\n'
  })
  expect(statSync(folder.path('out/a.png')).mode & 0o777).toBe(0o644)
})

test('hidden files are named, and not published', () => {
  const folder = scratch({
    'in/a.md': '[a](.env) [b](/.git/config) [c](c.txt)',
    'in/.env': '',
    'in/.git/config': ''
  })
  symlinkSync('.env', folder.path('in/c.txt'))

  expect(
    folder.kaku(['in', '-o', 'out', '--assets']).stderr.match(/\S+(?= is not copied)/g)
  ).toEqual(['.env', './.git/config', 'c.txt'])
  expect(readdirSync(folder.path('out'))).toEqual(['a.html'])
})

test.each([
  ['past 2^53', '2n ** 60n + BigInt(stats.ino) % 65536n'],
  ['all 0', '0n']
])('all folders are walked when inode numbers are %s', (_, inode) => {
  const folder = scratch({'in/a/b.md': 'b', 'in/c/d.md': 'd', 'out/a/b.html': 'old'})
  const flags = patching(`fs.statSync = (path, options) => {
    const stats = real.statSync(path, options)
    const ino = stats && ${inode}
    return stats && Object.assign(stats, {ino: options?.bigint ? ino : Number(ino)})
  }`)

  expect(folder.kaku(['in', '-o', 'out'], '', flags)).toMatchObject({status: 0, stderr: ''})
  expect(folder.read('out/a/b.html') + folder.read('out/c/d.html')).toBe('<p>b</p>\n<p>d</p>\n')
})

test('a file that changes while it is formatted keeps the change', () => {
  const folder = scratch({
    'a.kaku': '* a',
    // A custom tag's element is made while the file is being formatted.
    'b.kaku': '* (edit: b)',
    'kaku.mjs': `import {writeFileSync} from 'node:fs'
      const element = () => (writeFileSync('b.kaku', 'later'), {tagName: 'b', properties: {}, children: []})
      export default {tags: {edit: {value: 'string', element}}}`
  })

  expect(folder.kaku(['format', '--write', '--config', 'kaku.mjs', '.'])).toMatchObject(
    refused('b.kaku: it has changed since it was read; it is left as it was')
  )
  expect([folder.read('a.kaku'), folder.read('b.kaku')]).toEqual(['- a\n', 'later'])
})

test.each(['SIGTERM', 'SIGKILL'])(
  'after %s, the child ends too, and nothing is written',
  async (signal) => {
    const source = '* a __b__ (link:/c text:d)\n\ne\n\n'.repeat(40_000)
    const folder = scratch({
      'a.kaku': source,
      'kaku.mjs': 'if (process.send) console.log("child")\nexport default {}'
    })
    const command = folder.start('format', '--write', '--config', 'kaku.mjs', 'a.kaku')

    await once(command.stdout, 'data')
    command.kill(signal)
    // The child shares this pipe, which closes only when both have ended.
    await once(command, 'close')
    expect(folder.read('a.kaku')).toBe(source)
    expect(readdirSync(folder.path())).toEqual(['a.kaku', 'kaku.mjs'])
  }
)

test('--watch builds pages that link each other once', async () => {
  const folder = scratch({'l/a.md': '[b](b.html)', 'l/b.md': '[a](a.html)'})
  const command = folder.start('l', '-o', 'l', '--watch', '--assets')
  let log = ''
  command.stderr.on('data', (chunk) => (log += chunk))
  onTestFinished(() => void command.kill())

  await expect.poll(() => log, {timeout: 30_000}).toContain('watching')
  folder.write('l/c.md', 'c')
  await expect
    .poll(() => existsSync(folder.path('l/c.html')) && log, {timeout: 30_000})
    .toContain('c.html')
  expect(log).toBe('kaku: wrote 2 of 2 files\nkaku: watching for changes\nkaku: wrote l/c.html\n')
})

test('control characters in names and addresses are shown as text', () => {
  const folder = scratch({
    '\u001b[1m.md': '(link: a%1B%5B31m.md text: A) [b](#%07)',
    'b\u009b.md': '\0'
  })
  const {stderr} = folder.kaku(['check', '--links', '.'])

  expect(stderr).toContain('There is no file `a\\u001b[31m.md`')
  expect(stderr).not.toMatch(/(?!\n)\p{Cc}/u)
})

test('an included address never gains a scheme', () => {
  const folder = scratch({
    'a.kaku': '(include: p/i.kaku)',
    'p/i.kaku':
      '(link: x/../../javascript:a text: A) [b](<x/../../ data:b>) (video: x/../../https:c)'
  })
  const addresses = folder.kaku(['a.kaku', '--include']).stdout.match(/(?<=(?:href|src)=")[^"]*/g)

  expect(addresses).toEqual(['./javascript:a', './%20data:b', './https:c'])
})
